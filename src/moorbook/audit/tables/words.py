"""The words of a label, in Italian or English, as concepts."""

import difflib
import functools
import re


def _set(words: str) -> frozenset[str]:
    return frozenset(words.split())


# A word may stand for several concepts. Endings, abbreviations and typing slips need no entry.
CONCEPTS = {
    # What is measured
    "force": "forza azione carico sforzo sollecitazione spinta tiro componente force load loading action "
    "pull "
    "thrust component drag",
    "tension": "tensione trazione tiro sforzo tension tensile axial assiale",
    "resultant": "risultante resultant combined combinata",
    "reaction": "vincolare reazione reaction",
    "resistance": "capacita aderenza resistenza resistente tenuta resistance resisting holding strength "
    "restoring restraining restraint reagente",
    "capacity": "portata capacita capacity swl rating",
    "weight": "peso massa weight mass wt",
    "buoyancy": "buoyant galleggiamento archimede idrostatica sottospinta buoyancy upthrust",
    "displacement": "dislocamento displacement",
    "pressure": "press pressione pressure",
    "speed": "velocita speed velocity",
    "energy": "energia energy",
    "moment": "momento moment",
    "area": "area superficie sezione surface windage",
    "volume": "cubatura vol volume",
    "length": "lungh lunghezza sviluppo length",
    "width": "largh larghezza baglio width beam breadth",
    "height": "alt altezza spessore height thickness",
    "rise": "dislivello rise drop",
    "depth": "profondita fondale battente tirante depth",
    "draft": "pescaggio immersione draft draught",
    "distance": "distanza proiezione sporgenza distance projection reach offset standoff",
    "span": "campata luce span",
    "spacing": "interasse passo spaziatura spacing pitch centres",
    "sag": "freccia allungamento spostamento sag deflection offset",
    "radius": "raggio radius",
    "diameter": "diametro calibro diameter dia calibre",
    "clearance": "franco clearance ukc",
    "angle": "angolo angolare angle angular",
    "slope": "pendenza inclinazione slope gradient inclination",
    "direction": "direzione dir provenienza direction directional bearing azimuth azimut",
    "heading": "orientamento orientazione giacitura heading orientation axis asse",
    "density": "densita specifico volumica density specific unit",
    "factor": "coefficiente fattore grado coeff coef coefficient factor multiplier moltiplicatore fos fs "
    "sf correction correzione",
    "ratio": "rapporto quota aliquota frazione ratio share fraction",
    "count": "quanti numero quantita number count qty num nr no",
    "tolerance": "tol tolleranza tolerance",
    "utilisation": "sfruttamento utilizzo utilisation utilization usage unity",
    "stress": "stress",
    "link": "maglia tondino barra link bar",
    "working": "esercizio lavoro working wll swl",
    "minimum": "minimo minimum min",
    "kinetic": "cinetica kinetic",
    "absorbed": "assorbita assorbire absorbed absorb absorption assorbimento",
    "centroid": "centroid",
    "period": "periodo tempo period",
    # Which one
    "horizontal": "orizzontale horizontal",
    "vertical": "verticale vertical",
    "uplift": "uplift sollevamento",
    "plan": "pianta planimetrico plan",
    "front": "surge maestra frontale prua prora anteriore front frontal bow head forward fore",
    "back": "poppa posteriore stern back rear aft",
    "side": "sway fianco murate laterale lato fiancata traverso side lateral broadside",
    "along": "longitudinale longitudinal along",
    "across": "trasversale transverse transversal across",
    "normal": "normale ortogonale caratteristica normal perpendicular characteristic",
    "tangential": "tangenziale parallela tangential parallel",
    "relative": "relativo incidenza attacco relative incidence attack",
    "effective": "efficace calcolo equivalente ridotta effective equivalent calc calculation reduced",
    "exposed": "esposta investita velica esposizione exposed exposure windage projected",
    "break": "ultimo rottura breaking break mbl mbs ultimate",
    "required": "richiesto necessario minimo prescritto required req reqd minimum min needed target",
    "allowable": "ammissibile consentita limite allowable allowed permissible admissible limit",
    "chosen": "adottata scelta prevista selezionata installata adopted chosen selected provided installed",
    "rated": "nominale catalogo rated nominal catalogue catalog",
    "available": "disponibile assorbibile corretta available corrected derated",
    "factored": "fattorizzata maggiorata factored",
    "plumb": "plumb",
    "safety": "sic sicurezza safety fos fs sf",
    "sliding": "trascinamento dragging scorrimento slittamento scivolamento sliding slip",
    "overturning": "instabilizzante destabilising ribaltamento ribaltante overturning tipping toppling",
    "stabilising": "stabilita stabilizzante stabilising stabilizing restoring resisting resistente righting",
    "friction": "attr attrito aderenza friction frictional",
    "submerged": "immerso sommerso alleggerito submerged immersed buoyant wet underwater",
    "dry": "asciutto secco aria proprio dry air self",
    "net": "netto residuo net residual",
    "half": "semi meta mezza half semiluce semicampata",
    "deformed": "deformata deformazione deviazione deformed deflected deflection deviation",
    "shielding": "schermatura schermo riparo mascheramento shielding shelter sheltering",
    "shape": "trascinamento forma aerodinamico shape drag form",
    "gust": "raffiche raffica gust",
    "dynamic": "dinamico amplificazione maggiorazione dynamic amplification",
    "abnormal": "anormale anomalo eccezionale accidentale abnormal accidental",
    "added": "aggiunta virtuale idrodinamica addizionale added virtual hydrodynamic",
    "eccentricity": "eccentricita eccentricity",
    "softness": "flessibilita deformabilita rigidezza cedevolezza morbidezza softness flexibility",
    "configuration": "configurazione tipologia cuscino configuration cushion",
    "fineness": "finezza",
    "gyration": "girazione giratore inerzia gyration",
    "contact": "contatto impatto urto contact impact face",
    "overall": "tutto overall loa lft",
    "perpendiculars": "perpendicolari perpendiculars lbp lpp",
    "keel": "chiglia sottochiglia keel underkeel ukc",
    "temperature": "temperatura temperature thermal",
    "cold": "freddo bassa cold low",
    "partial": "parziale partial",
    "current": "corrente current",
    "wave": "onda ondoso wave",
    "return": "ritorno return",
    "base": "base appoggio impronta footprint",
    "chamfer": "smusso chamfer",
    "compressed": "compressa compresso compressed",
    "inertia": "inerzia inertia",
    "lift": "portanza lift",
    "passive": "passiva passive",
    "water": "acqua mare water seawater sea",
    "air": "aria air",
    "concrete": "calcestruzzo cls cemento conglomerato concrete",
    "vector": "vettore vector",
    "applied": "applicata applicazione agente esercitata applied acting application exerted imposed",
    # Of what
    "wind": "eolica vento wind",
    "boat": "posti imbarcazione barca natante nave scafo murata fasciame boat vessel yacht craft ship hull",
    "chain": "hawser catena catenaria cima trappa cavo fune chain rope line riser cable",
    "block": "plinto gravity corpo morto blocco masso zavorra block sinker deadweight clump",
    "point": "anello golfare pile palo fixing punto ancoraggio attacco point anchor anchorage",
    "fender": "parabordo difensa respingente fender",
    "panel": "pannello scudo piastra panel",
    "bollard": "bitta bollard",
    "berthing": "accosto attracco avvicinamento berthing approach docking",
    "quay": "banchina quay berth",
    "design": "progetto design",
    "total": "totale complessivo somma sommatoria total sum",
    "greatest": "massimo max maximum maxima greatest governing peak worst envelope inviluppo",
    "each": "singolo ciascuna ogni per each single one",
    "context": "boa buoy touchdown suspended sospesa pier jetty molo interfaccia interface scelta "
    "caratteristico globale global statico static produzione dimensioni dimensions size fondale fila row "
    "mezzeria midspan moulded molded "
    "laden loaded profile profilo fabbricazione manufacturing correttivo high hot alta caldo "
    "impegnate engaged sharing allowance ramo leg fairlead passacavo above sopra sottovento "
    "sopravento windward leeward sabbia sand caso case tipo type estremita end motor vela sail ormeggio "
    "pontile modulo valore calcolato ottenuto risultato verifica medio assunto terreno fondo "
    "mooring pontoon module value calculated computed actual achieved result check mean assumed soil seabed "
    "ground madre mother dato input output",
    # Things that none of our relations is about
    "foreign": "marea costo prezzo importo armatura acciaio taglio torsione flettente "
    "tide tidal cost price steel shear torsion bending armour armor rebar proof prova "
    "pretensione pretension gru crane",
}
# A label with one of these is no quantity but those that name it too.
EXCLUSIVE = _set("foreign current wave")
# These say what a figure belongs to. A label may carry them without changing its meaning.
NEUTRAL = _set(
    "wind boat chain block point fender panel bollard berthing quay design total greatest each applied "
    "chosen concrete force context"
)
_IDIOMS = [
    (re.compile(rf"\b(?:{phrases})(?:\b|(?<=\.))"), meaning)
    for phrases, meaning in {
        r"opera morta|fuori acqua|emers[ao]|above (?:the )?water(?:line)?|topsides?": "exposed",
        r"cent(?:re|er) of (?:mass|gravity)|centro di (?:massa|gravita)|baricentro|c\.?o\.?[gm]": "centroid",
        r"frontal frame|front(?:al)? panel|pannello frontale|scudo frontale": "panel",
        r"(?:velocity|kinetic|stagnation) pressure|pressione cinetica": "dynamic pressure",
        r"(?:a )?pieno carico|fully (?:laden|loaded)|full load": "design",
        r"(?:forma|tipo) d\w+ (?:banchina|accosto|struttura)": "configuration",
        r"p\.?p\.?|b\.?p\.?": "perpendiculars",
        r"f\.? ?t\.(?=\W|$)|o\.a": "overall",
        r"f\.o\.s|f\.s|s\.f|c\.s": "fos",
        r"c\.m": "block",
        r"c\.a": "concrete",
        r"(?:chain|rope|line) size": "diameter",
        r"wind from": "direction",
        r"dead ?weight": "deadweight",
        r"(?:head|bow|end)[- ]on": "front",
        r"(?:beam|side)[- ]on|beam(?= (?:wind|area|load|force))": "side",
        r"per (?:unit length|met(?:re|er))|(?:al|per|a) metro(?: lineare)?": "",
        r"(?:from|to|off) (?:the )?vertical|(?:dalla|sulla|con la|alla) verticale": "plumb",
        r"f\.(?= ?[a-z]{4})": "force ",
        r"p\.s": "density",
        r"angle (?:to|off|from) (?:the )?(?:hull|bow|boat)": "angle relative",
        r"angolo (?:con l.|rispetto al\w*) (?:prua|scafo|barca)": "angle relative",
        r"end(?= (?:area|windage|force))": "front",
        r"profondita in pianta": "width plan",
        r"demand ?/ ?capacity|d ?/ ?c(?= ratio)|dcr": "utilisation",
        r"gyradius": "gyration radius",
        r"semi-?(?:luce|campata|interasse)": "half span",
    }.items()
]
_FILLERS = _set(
    "a ad al all alla alle allo ai con da dal dalla de dei del dell della delle dello degli di e ed fra "
    "gli i "
    "il in la le lo nel nella su sul sull sulla sulle sui tra un una and against at between by for from "
    "incl including of on "
    "the to with"
)
_NO_ABBREVIATIONS = frozenset({"over", "under", "inter", "part", "form", "comp", "data", "date", "note"})


def _stem(word: str) -> str:
    if len(word) < 5:
        return word
    word = word.removesuffix("s") if not word.endswith("ss") else word
    return word.rstrip("aeio").removesuffix("h") if word[-1] in "aeio" and len(word) > 4 else word


@functools.cache
def _dictionary() -> dict[str, frozenset[str]]:
    found: dict[str, frozenset[str]] = {}
    for concept, words in CONCEPTS.items():
        for word in words.split():
            # Short Italian nouns and English plurals: peso, pesi; load, loads.
            plural = word[:-1] + {"o": "i", "a": "e"}[word[-1]] if word[-1] in "oa" else word + "s"
            for form in {word, _stem(word), plural if len(word) == 4 else word}:
                found[form] = found.get(form, frozenset()) | {concept}
    return found


def without_idioms(text: str) -> str:
    """Replace the phrases whose words would mislead one by one."""
    for idiom, meaning in _IDIOMS:
        text = idiom.sub(meaning, text)
    return text


def is_filler(word: str) -> bool:
    return word in _FILLERS


@functools.lru_cache(8192)
def meanings(word: str, abbreviated: bool = False) -> frozenset[str]:
    """The concepts that one plain word may stand for."""
    known = _dictionary()
    if exact := known.get(word) or known.get(_stem(word)):
        return exact
    if is_filler(word) or len(word) > 30:
        return frozenset()
    may_be_short = len(word) >= (3 if abbreviated else 4) and word not in _NO_ABBREVIATIONS
    if may_be_short and (longer := [concepts for full, concepts in known.items() if full.startswith(word)]):
        return frozenset().union(*longer)
    if len(word) < 5:
        return frozenset()
    alike = [
        full for full in known if len(full) >= 5 and abs(len(full) - len(word)) <= 2 and full[0] == word[0]
    ]
    close = difflib.get_close_matches(word, alike, 1, 0.84)
    return known[close[0]] if close else frozenset()
