"""The words that the add-in's VBA shows: the ribbon, and its own messages."""

from moorbook.text import Text

GROUPS = {
    "design": Text("Design", "Progetto"),
    "review": Text("Review", "Revisione"),
    "deliver": Text("Deliver", "Consegna"),
    "support": Text("Add-in", "Componente"),
}

# Each control of ribbon.xml, with its label and what it does.
BUTTONS = {
    "new": (
        Text("New from template", "Nuovo da modello"),
        Text(
            "Create a workbook from a template: blank, or with a worked example.",
            "Crea una cartella di lavoro da un modello: vuota, o con un esempio svolto.",
        ),
    ),
    "wind": (
        Text("Import wind", "Importa vento"),
        Text(
            "Make a design wind workbook from a weather station's files.",
            "Crea la cartella del vento di progetto dai file di una stazione meteorologica.",
        ),
    ),
    "recalculate": (
        Text("Recalculate", "Ricalcola"),
        Text(
            "Calculate every formula again and sum up the checks. On a Mac, where the functions are not "
            "live, the results open as a read-only copy.",
            "Ricalcola tutte le formule e riassume le verifiche. Su Mac, dove le funzioni non sono attive, "
            "i risultati si aprono in una copia di sola lettura.",
        ),
    ),
    "size": (
        Text("Size chains and blocks", "Dimensiona catene e corpi morti"),
        Text(
            "Write the lightest sizes that pass into the input cells, after showing what will change.",
            "Scrive nelle celle dei dati le misure più leggere che soddisfano le verifiche, dopo aver "
            "mostrato che cosa cambia.",
        ),
    ),
    "explain": (
        Text("Explain cell", "Spiega cella"),
        Text(
            "Show the selected cell's formula, source and numbers, or the reason for its error.",
            "Mostra formula, fonte e numeri della cella selezionata, o il motivo del suo errore.",
        ),
    ),
    "check": (
        Text("Check workbook", "Controlla cartella"),
        Text(
            "Look for wrong cells in any mooring workbook, and mark them in a copy.",
            "Cerca le celle errate in qualsiasi cartella di calcolo di ormeggi e le segna in una copia.",
        ),
    ),
    "report": (
        Text("Report", "Relazione"),
        Text(
            "Write the calculation report as a Word document.",
            "Scrive la relazione di calcolo in un documento Word.",
        ),
    ),
    "share": (
        Text("Share a copy", "Condividi una copia"),
        Text(
            "Save a copy for someone without the add-in: MOOR_ functions become their values.",
            "Salva una copia per chi non ha il componente: le funzioni MOOR_ diventano valori.",
        ),
    ),
    "repair": (
        Text("Repair links", "Ripara collegamenti"),
        Text(
            "Tie the MOOR_ formulas to this computer's add-in, when they show #NAME? or another path.",
            "Ricollega le formule MOOR_ al componente di questo computer, se mostrano #NOME? o un altro "
            "percorso.",
        ),
    ),
    "selftest": (
        Text("Self-test", "Autodiagnosi"),
        Text(
            "Open a workbook that calls every function beside its known answer.",
            "Apre una cartella che chiama ogni funzione accanto al suo risultato noto.",
        ),
    ),
    "help": (
        Text("Help", "Guida"),
        Text(
            "Open a guide to these buttons, the error values and every function.",
            "Apre una guida a questi pulsanti, ai valori di errore e a ogni funzione.",
        ),
    ),
}

MESSAGES = {
    "working": Text("moorbook is working…", "moorbook sta lavorando…"),
    "no_python": Text(
        "moorbook could not run Python. For the cause and the remedy, run this in a command prompt:\n"
        "moorbook addin doctor\n(or: py -m moorbook addin doctor)",
        "moorbook non è riuscito a eseguire Python. Per la causa e il rimedio, dal prompt dei comandi:\n"
        "moorbook addin doctor\n(oppure: py -m moorbook addin doctor)",
    ),
    "no_dll": Text("This file could not be loaded:", "Impossibile caricare questo file:"),
}
