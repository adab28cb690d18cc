"""One made-up record, saved in imitations of the layouts of several networks."""

import datetime
import random

import numpy as np
import pytest

from moorbook.errors import InputError
from moorbook.stations.log import Log
from moorbook.stations.options import ChoiceNeededError, Options
from moorbook.stations.wind_record import read_record
from tests.support.stations import hourly_wind, write_clean, write_rows

# From 20 December to 18 January, so that it crosses a year.
WIND = hourly_wind()[353 * 24 : 383 * 24].reset_index(drop=True)
HOUR = datetime.timedelta(hours=1)
POINTS = "N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW".split()  # noqa: SIM905
HEAD, ROW = "Data;Velocità vento (m/s);Direzione (°)", "{t:%d/%m/%Y %H:%M};¸{v};{d}"


def read(*paths, **options):
    log = Log()
    record = read_record(paths, Options(**options), log)
    return record, " ".join(text.en for text in log.notes), " ".join(text.en for text in log.warnings)


def assert_same(record, wind=WIND, speed="speed", within_deg=0.0):
    assert record.seconds.tolist() == wind.time.to_numpy("datetime64[s]").astype(float).tolist()
    np.testing.assert_allclose(record.speeds_m_s, wind[speed], atol=1e-3)
    assert (abs((record.directions_deg - wind.direction.to_numpy() + 180) % 360 - 180) <= within_deg).all()


def hour_24(t):
    return f"{t - HOUR:%d/%m/%Y};{(t - HOUR).hour + 1}"


LAYOUTS = {
    "tide gauge": (
        "Rete Mareografica;\nStazione: Marina di Carrara (MS)\nQuota 10 m s.l.m.\nData inizio;20/12/2001\n\n"
        "DATA;ORA;TEMPERATURA ARIA (°C);VELOCITA' VENTO (m/s);DIREZIONE VENTO (°N);LIVELLO IDROMETRICO (m)",
        "{t:%d/%m/%Y;%H:%M};¸12.5;{v};{d};0.21",
    ),
    "hour 24": (
        "Data;Ora;Vento med km/h;Direzione Vento gradi N",
        lambda t, kmh, d, **_: f"{hour_24(t)};{kmh};{d}",
    ),
    "24:00": ("Data;Ora;Vel. m/s;Dir.", lambda t, v, d, **_: f"{hour_24(t)}:00;{v};{d}"),
    "parts": (
        "anno;mese;giorno;ora UTC;Pioggia mm;Vento med km/h;Direzione Vento gradi N;"
        "Vento max km/h;Direzione Vento max",
        "{t:%Y;%m;%d;%H};0;{kmh};{d};150;7",
    ),
    "two rows of headings": (
        "Data;Ora;Vento;Raffica;Dir\ngg/mm/aaaa;hh:mm;m/s;m/s;gradi",
        "{t:%d.%m.%Y;%H.%M};{v};{g};{d}",
    ),
    "words over the headings": (
        "\t\tTemp\tWind\tWind\tHi\tHi\nDate\tTime\tOut\tSpeed m/s\tDir\tSpeed m/s\tDir",
        "{t:%m/%d/%y\t%I:%M %p}\t4\t{v}\t{d}\t{g}\t9",
    ),
    "unit in a title": (
        "Velocità del vento in km/h\n\nData;Velocità;Direzione",
        "{t:%Y-%m-%d %H:%M:%S};{kmh};{d}",
    ),
    "unit in the cells": ("Time,Speed,Direction", "{t:%d %b %Y %H:%M},{kmh} km/h,{d}°"),
    "unit in a column": ("time,wind_speed,unit,wind_dir", "{t:%Y-%m-%dT%H:%M:%SZ},{kmh},km/h,{d}"),
    "facts in a table above": (
        "latitude,longitude,utc_offset_seconds,timezone\n44.1,9.8,0,GMT\n\n"
        "time,wind_speed_10m (km/h),wind_direction_10m (°),wind_gusts_10m (km/h)",
        "{t:%Y-%m-%dT%H:%M},{kmh},{d},{g}",
    ),
    "airport": (
        "station,valid,tmpf,drct,sknt,gust,metar",
        lambda t, v, d, **_: f"LIXX,{t:%Y-%m-%d %H:%M},41.0,{d}.00,{v * 3600 / 1852:.4f},M,LIXX 09005KT",
    ),
    "legend": (
        "Station Name: QUAY\nwdsp:  -  Mean Wind Speed (m/s)\nwddir: -  Predominant Wind Direction (degree)\n"
        "ind:  -  Indicator\n\ndate,ind,rain,ind,wdsp,ind,wddir",
        "{t:%d-%b-%Y %H:%M},0,0.0,2,{v},2,{d}",
    ),
    "tenths": (
        "# DD : Wind direction in degrees (360=north)\n# FH : Hourly mean wind speed (in 0.1 m/s)\n"
        "# STN,YYYYMMDD,   HH,   DD,   FH",
        lambda t, v, d, **_: f"  260,{t - HOUR:%Y%m%d},{(t - HOUR).hour + 1:5},{d:5},{v * 10:5.0f}",
    ),
    "buoy": (
        "#YY  MM DD hh mm WDIR WSPD GST  WVHT\n#yr  mo dy hr mn degT m/s  m/s     m",
        "{t:%Y %m %d %H %M} {d:3} {v:4} {g:4} 99.00",
    ),
    "spaces and decimal commas": ("Data Ora Vento (m/s) Direzione", "{t:%d/%m/%Y  %H:%M}   ¸{v}  {d}"),
    "Portuguese": (
        "REGIAO:;CO\nUF:;MS\nESTACAO:;CAIS\nLATITUDE:;-20,4\nDATA DE FUNDACAO:;07/05/00\nData;Hora UTC;"
        "PRECIPITAÇÃO TOTAL, HORÁRIO (mm);VENTO, DIREÇÃO HORARIA (gr) (° (gr));VENTO, RAJADA MAXIMA (m/s);"
        "VENTO, VELOCIDADE HORARIA (m/s);",
        "{t:%Y/%m/%d;%H%M} UTC;¸0;{d};{g};{v};",
    ),
    "a direction with a speed's unit": (
        "Data;Hora (UTC);Vel. Vento (m/s);Dir. Vento (m/s);Raj. Vento (m/s)",
        "{t:%d/%m/%Y;%H%M};¸{v};{d};{g}",
    ),
    "Spanish": (
        '"Fecha y hora oficial","Velocidad del viento (km/h)","Dirección del viento","Racha (km/h)",'
        '"Dirección de racha"',
        '"{t:%d/%m/%Y %H:%M}",¸"{kmh}","{d}","{g}","3"',
    ),
    "French": (
        "Date;Heure;Vitesse moyenne du vent (km/h);Direction du vent (°);Rafale (km/h)",
        "{t:%d/%m/%Y;%Hh%M};¸{kmh};{d};{g}",
    ),
    "German": (
        "Datum;Uhrzeit;Windgeschwindigkeit [m/s];Windrichtung [°];Windböe [m/s]",
        "{t:%d.%m.%y;%H:%M};¸{v};{d};{g}",
    ),
    "Excel's serial dates": (
        "Data e ora;Vento m/s;Dir",
        lambda t, v, d, **_: f"¸{(t - datetime.datetime(1899, 12, 30)) / (24 * HOUR):.5f};{v};{d}",
    ),
    "Unix time": (
        "timestamp,WindSpeedMps,WindDir",
        lambda t, v, d, **_: f"{t.replace(tzinfo=datetime.UTC).timestamp():.0f},{v},{d}",
    ),
    "packed": ("AAAAMMJJHH;FF (m/s);QFF;DD;QDD;FXI (m/s)", "{t:%Y%m%d%H};{v};1;{d};1;{g}"),
    "day of the year": ("Year,DOY,Hour,WS m/s,WD", "{t:%Y,%j,%H},{v},{d}"),
    "date on the first row only": (
        "Data;Ora;Vento m/s;Dir",
        lambda t, v, d, **_: f"{'' if t.hour else f'{t:%d/%m/%Y}'};{t:%H:%M};{v};{d}",
    ),
    "year, month and day on the first row only": (
        "Anno;Mese;Giorno;Ora;Vento m/s;Dir",
        lambda t, v, d, **_: f"{';;' if t.hour else f'{t:%Y;%m;%d}'};{t.hour};{v};{d}",
    ),
    "one row for each quantity": (
        "Data;Parametro;Valore;Unità",
        "{t:%F %R};Temperatura;3;°C\n{t:%F %R};Velocità del vento;{v};m/s\n"
        "{t:%F %R};Direzione del vento;{d};°",
    ),
    "letters": (
        "STATIONS_ID;MESS_DATUM;QN_3;   F;   D;eor\n;;;m/s;;",
        "     3;{t:%Y%m%d%H};    5;{v:6};{d:4};eor",
    ),
    "a merged heading over maximum and mean": (
        "Data;Velocità del vento (km/h);;Direzione\n;massima;media;",
        "{t};150;{kmh};{d}",
    ),
    "merged headings over direction and speed": (
        ";Raffica;;Vento;\nData;Dir;Vel (m/s);Dir;Vel (m/s)",
        "{t};4;{g};{d};{v}",
    ),
    "spot readings beside means": (
        "Data;Vel. istantanea (m/s);Vel. media (m/s);Dir. istantanea;Direc. media",
        "{t};{g};{v};3;{d}",
    ),
    "points beside degrees": ("Date Time, Speed m/s, Direction, Direction", "{t},{v},{d},NE"),
    "VV is visibility": ("date;dd;ff (m/s);vv", "{t:%Y%m%d%H%M%S};{d};{v};20000"),
    "clock first": ("Date,Vento (metri/sec.),Direzione", "{t:%H:%M:%S %d/%m/%Y},{v},{d}"),
    "a and p": (
        "Date\tTime\tWind Speed m/s\tWind Dir",
        lambda t, v, d, **_: f"{t:%m/%d/%y\t%I:%M}{'ap'[t.hour // 12]}\t{v}\t{d}",
    ),
    "logger with the time of the maximum": (
        '"TOA5","Molo","CR1000","1234"\n"TIMESTAMP","WS_ms_S_WVT","WindDir_D1_WVT","WindDir_SD1_WVT",'
        '"WS_ms_TMx"\n"TS","meters/second","Deg","Deg","meters/second"\n"","WVc","WVc","WVc","TMx"',
        '"{t}",{v},{d},12.1,"{t}"',
    ),
    "Dutch": ("Datum;Windrichting;Windsnelheid (m/s);Hoogste windstoot (m/s)", "{t};{d};{v};{g}"),
    "a total under each day": (
        "Data;Ora;Vento m/s;Dir",
        lambda t, v, d, **_: f"{t:%d/%m/%Y;%H};{v};{d}" + f"\n{t:%d/%m/%Y};Massimo;40;" * (t.hour == 23),
    ),
    "whole lines in quotes": ('"time,wind speed (m/s),direction"', '"{t:%F %R},{v},{d}"'),
    "declared separator": ("sep=|\ntime|wind speed (m/s)|direction", "{t:%F %R}|{v}|{d}\n"),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_gives_the_same_record(tmp_path, layout):
    record, _, warnings = read(write_rows(tmp_path / "a.csv", WIND, *LAYOUTS[layout]))
    assert_same(record)
    assert not warnings


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252", "cp850", "mac-roman"])
def test_encodings_with_totals_and_notes_below(tmp_path, encoding):
    foot = "Massimo;31,5;\nMedia;4,2;\n\nNote: dati non validati; ora solare\n"
    assert_same(read(write_rows(tmp_path / "a.csv", WIND, HEAD, ROW, foot, encoding))[0])


@pytest.mark.parametrize(
    ("encoding", "head", "row"),
    [
        (
            "cp932",
            "ダウンロードした時刻：2025/10/08 12:19:10\n\n,港,港,港,港,港\n"
            "年月日時,風速(m/s),風速(m/s),風速(m/s),風速(m/s),風速(m/s)\n,,,風向,風向,\n"
            ",,品質情報,,品質情報,均質番号",
            lambda t, v, d, **_: f"{t.year}年{t.month}月{t.day}日{t.hour}時,{v},8,{kanji(d)},8,1",
        ),
        ("cp949", "지점,일시,풍속(m/s),풍속 QC플래그,풍향(16방위),최대 순간 풍속(m/s)", "1,{t},{v},,{d},{g}"),
        ("cp950", "觀測時間(hour),最大陣風(m/s),最大陣風風向,風速(m/s),風向(360degree)", "{t},{g},9,{v},{d}"),
        ("gbk", "年,月,日,时,极大风速(米/秒),平均风速(米/秒),平均风向(度)", "{t:%Y,%m,%d,%H},{g},{v},{d}"),
    ],
)
def test_east_asian_exports_in_their_code_page_and_in_unicode(tmp_path, encoding, head, row):
    for saved_as in (encoding, "utf-8"):
        record, _, warnings = read(write_rows(tmp_path / "a.csv", WIND, head, row, encoding=saved_as))
        assert_same(record, within_deg=11.25)
        assert not warnings


def kanji(degrees):
    return POINTS[round(degrees / 22.5) % 16].translate(str.maketrans("NESW", "北東南西"))


def test_a_daily_table_with_merged_headings_times_of_extremes_and_a_lower_limit(tmp_path):
    head = "Año;Mes;Día;T.Max;Hora;Viento (km/h);\n;;;;;medio;máximo"
    rows = (f"2001;1;{day};12;Varias;9;{'<36' if day == 1 else 54}\n" for day in range(1, 21))
    path = tmp_path / "a.csv"
    path.write_text(head + "\n" + "".join(rows), "utf-8")
    record, _, warnings = read(path)
    assert record.speeds_m_s.tolist() == pytest.approx([10] + [15] * 19)
    assert '"<36" were taken at that limit' in warnings


def test_it_says_what_it_took(tmp_path):
    _, notes, _ = read(write_rows(tmp_path / "a.csv", WIND, *LAYOUTS["parts"]))
    assert 'Time: "anno", "mese", "giorno", "ora UTC".' in notes
    assert 'Speed: the column "Vento med km/h", in km/h.' in notes
    assert 'Direction: the column "Direzione Vento gradi N", in degrees.' in notes
    assert 'not used: "Vento max km/h"' in notes


def test_flags_override(tmp_path):
    path = write_clean(tmp_path / "a.csv", WIND)
    for options in ({"series": "gust"}, {"speed_column": "GUST (m/s)"}, {"speed_column": "3"}):
        assert_same(read(path, **options)[0], speed="gust")
    record, _, warnings = read(path, unit="km/h")
    assert record.speeds_m_s.max() == pytest.approx(WIND.speed.max() / 3.6)
    assert "although the file says m/s" in warnings


def test_a_file_with_no_headings_is_read_by_numbers(tmp_path):
    path = write_rows(tmp_path / "a.csv", WIND, "", "{t:%Y,%m,%d,%H},{d},{v}")
    options = {"time_columns": "1234", "speed_column": "6", "direction_column": "5", "unit": "m/s"}
    assert_same(read(path, **options)[0])
    write_rows(path, WIND, "", "101,{t:%Y,%j,%H%M},{d},{v}")
    assert_same(read(path, **options | {"time_columns": "234"})[0])


def test_the_year_may_be_in_the_name_only_and_files_may_overlap(tmp_path):
    head, row = "mese;giorno;ora;Vento m/s;Dir", "{t:%m;%d;%H};{v};{d}"
    first = write_rows(tmp_path / "molo_2001.csv", WIND[: 12 * 24 + 5], head, row)
    second = write_rows(tmp_path / "molo_2002.csv", WIND[12 * 24 :], head, row)
    record, notes, warnings = read(second, first)
    assert_same(record)
    assert "Repeated rows counted once: 5" in notes and not warnings


@pytest.mark.parametrize("step", [1, -1], ids=["oldest first", "newest first"])
@pytest.mark.parametrize("year", [2003, 2004])
def test_rows_of_the_years_on_either_side_are_not_given_the_files_year(tmp_path, year, step):
    times = hourly_wind(2002, 4, hours=24).time
    wind = hourly_wind(2002, 4, hours=24)[times.between(f"{year - 1}-12-29", f"{year + 1}-01-03")]
    path = write_rows(tmp_path / f"{year}.csv", wind[::step], "Data;Vento m/s;Dir", "{t:%d/%m};{v};{d}")
    assert_same(read(path)[0], wind)


@pytest.mark.parametrize(
    ("name", "title"),
    [
        ("molo", "Vento del 2002, estratto il 12/03/2024"),
        ("2002", "Attiva dall'anno 1994"),
        ("2002", "Anno 2001-2025"),
    ],
)
def test_a_title_gives_the_year_unless_it_is_of_something_else(tmp_path, name, title):
    wind = WIND[12 * 24 :]
    path = write_rows(tmp_path / f"{name}.csv", wind, f"{title}\nData;Vento m/s;Dir", "{t:%d/%m %R};{v};{d}")
    assert_same(read(path)[0], wind)


def test_a_year_sorted_by_day_of_the_month_is_one_year(tmp_path):
    wind = hourly_wind(2002, 4, hours=24)[:365]
    by_day = wind.iloc[np.argsort(wind.time.dt.day.to_numpy(), kind="stable")]
    path = write_rows(tmp_path / "2002.csv", by_day, "Data;Vento m/s;Dir", "{t:%d/%m};{v};{d}")
    assert_same(read(path)[0], wind)


def test_a_starred_speed_is_used_and_named(tmp_path):
    record, _, warnings = read(with_cells(tmp_path, {3: "21,5*", 4: "20 (*)"}))
    assert record.speeds_m_s[3:5].tolist() == [21.5, 20] and "carry a mark" in warnings


def test_a_season_from_july_to_june_needs_its_years(tmp_path):
    wind = hourly_wind(2002, 4, hours=24)[181:546]
    with pytest.raises(InputError, match="line 186: the dates have no year, and here they pass"):
        read(write_rows(tmp_path / "2002.csv", wind, "Data;Vento m/s", "{t:%d/%m};{v}"))


@pytest.mark.parametrize("name", ["boa (fino al 06_02_2018)-{:%Y%m}", "staz1999_{:%Y_%m}_export_20240312"])
def test_years_that_every_name_shares_are_not_those_of_the_readings(tmp_path, name):
    paths = [
        write_rows(
            tmp_path / f"{name.format(rows.time.min())}.csv",
            rows,
            "giorno;ora;Vento m/s;Dir",
            "{t:%d;%H};{v};{d}",
        )
        for _, rows in WIND.groupby(WIND.time.dt.year)
    ]
    assert_same(read(*paths)[0])
    with pytest.raises(ChoiceNeededError, match="does not give exactly one"):
        read(paths[0])


def test_files_may_differ_in_unit_and_order_and_a_short_one_borrows_the_date_order(tmp_path):
    first = write_rows(tmp_path / "a.csv", WIND[:-48][::-1], HEAD, ROW)
    days = WIND[13 * 24 : 15 * 24]
    second = write_rows(tmp_path / "b.csv", days, "Data;Vento km/h;Dir", "{t:%d/%m/%Y %H:%M};{kmh};{d}")
    assert_same(read(first, second, write_clean(tmp_path / "c.csv", WIND[-48:]))[0])


def test_sections_of_speed_and_direction_are_joined_by_time(tmp_path):
    def section(name, parameter, value):
        head = f'"Stazione",MOLO\n"Parametro",VENTO - {parameter}\n\n'
        head += '"Inizio rilevazione","Fine rilevazione","Valore","Dataset","Valido"'
        row = '"{t:%d/%m/%Y %H:%M}","{t:%d/%m/%Y %H}:59","' + value + '","Tutti i dati","Sì"'
        return write_rows(tmp_path / name, WIND, head, row, "\nDati letti,720\n\n")

    parts = [
        section("d.csv", "DIREZIONE DI PROVENIENZA DEL VENTO PREVALENTE (Gradi_Nord)", "{d}"),
        section("v.csv", "INTENSITA' MEDIA DEL VENTO (m/s)", "{v}"),
    ]
    assert_same(read(*parts)[0])
    parts.append(section("g.csv", "INTENSITA' MASSIMA DI RAFFICA (m/s)", "{g}"))
    joined = tmp_path / "all.csv"
    joined.write_bytes(b"".join(part.read_bytes() for part in parts))
    assert_same(read(joined)[0])
    assert_same(read(joined, series="gust")[0], speed="gust")


def test_a_workbook_with_a_sheet_for_each_year(tmp_path):
    import openpyxl

    book = openpyxl.Workbook()
    book.active.append(["Stazione", "Molo"])
    for year, rows in WIND.groupby(WIND.time.dt.year):
        sheet = book.create_sheet(str(year))
        sheet.append(["Dati orari"])
        sheet.append(["Data", "Ora", "Vento (m/s)", "Dir"])
        for t, v, _, d in rows.itertuples(index=False):
            sheet.append([t.date(), t.time(), v, d])
    book.save(tmp_path / "a.xlsx")
    assert_same(read(tmp_path / "a.xlsx")[0])


@pytest.mark.parametrize(
    "letters", [{}, {"W": "O"}, {"W": "O", "E": "L"}, {"E": "O"}], ids=["en", "it", "pt", "de"]
)
def test_compass_points(tmp_path, letters):
    def row(t, v, d, **_):
        return f"{t};{v};{POINTS[round(d / 22.5) % 16].translate(str.maketrans(letters))}"

    assert_same(read(write_rows(tmp_path / "a.csv", WIND, HEAD, row))[0], within_deg=11.25)


def test_directions_in_words_and_tens(tmp_path):
    words = {"Nord-Ovest": 315, "south east": 135, "Libeccio": 225, "Ostro": 180, "Noroeste": 315, "Est": 90}
    words |= {"VRB": np.nan, "N/A": np.nan, "990": np.nan, "360": 0}
    words |= {"东北": 45, "西南偏西": 247.5, "北東北": 22.5, "東北東": 67.5, "남서": 225}
    path = tmp_path / "a.csv"
    path.write_text("\n".join([HEAD, *(f"2001-01-01 {h}:00;3;{w}" for h, w in enumerate(words))]), "utf-8")
    np.testing.assert_array_equal(read(path)[0].directions_deg, list(words.values()))
    write_rows(
        path,
        WIND,
        "Date/Time,Wind Dir (10s deg),Wind Spd (km/h)",
        lambda t, kmh, d, **_: f"{t},{d // 10},{kmh}",
    )
    assert_same(read(path)[0], within_deg=9)


def with_cells(tmp_path, cells, head=HEAD):
    """The record, with some rows' speeds replaced."""
    by_time = {WIND.time[row]: text for row, text in cells.items()}
    return write_rows(tmp_path / "a.csv", WIND, head, lambda t, v, d, **_: f"{t};{by_time.get(t, v)};{d}")


@pytest.mark.parametrize("unit", ["m/s", "km/h", "nodi"])
@pytest.mark.parametrize("code", ["-", "", "999", "999,9", "-9999", "n.d.", "NaN", "#N/D", "32767", "99.9"])
def test_codes_for_no_reading(tmp_path, code, unit):
    rows = [0, 5, 6, 400, 719]
    record, notes, _ = read(with_cells(tmp_path, dict.fromkeys(rows, code), f"Data;Vento ({unit});Dir"))
    assert np.flatnonzero(np.isnan(record.speeds_m_s)).tolist() == rows
    assert "taken as missing" in notes and "(5)" in notes


def test_99_km_h_among_its_neighbours_is_a_reading_and_calm_is_zero(tmp_path):
    path = with_cells(tmp_path, {1: "95", 2: "99", 3: "101", 4: "Calma", 5: "77"}, "Data;Vento km/h;Dir")
    speeds = read(path, missing=["77,0"])[0].speeds_m_s
    assert speeds[[2, 4]].tolist() == pytest.approx([27.5, 0]) and np.isnan(speeds[5])


def flagged(tmp_path, heading, good, bad):
    def row(t, v, d, **_):
        return f"{t};50;{bad};{d}" if t == WIND.time[9] else f"{t};{v};{good};{d}"

    return write_rows(tmp_path / "a.csv", WIND, f"Data;Vento m/s;{heading};Dir", row)


@pytest.mark.parametrize(
    "flags", [("Valido", "Sì", "No"), ("Stato", "VA", "NA"), ("QC vento", "ok", "errato")]
)
def test_a_flag_that_plainly_rejects_is_obeyed(tmp_path, flags):
    record, _, warnings = read(flagged(tmp_path, *flags))
    assert np.flatnonzero(np.isnan(record.speeds_m_s)).tolist() == [9]
    assert "left out for their flag" in warnings


def test_a_numeric_flag_is_shown_and_not_guessed(tmp_path):
    path = flagged(tmp_path, "Flag", "1", "4")
    record, _, warnings = read(path)
    assert record.speeds_m_s[9] == 50
    assert 'Flag = "4" (1, up to 50.0 m/s)' in warnings
    assert np.isnan(read(path, reject_flags=["4"])[0].speeds_m_s[9])


@pytest.mark.parametrize(
    ("head", "row", "option", "answer"),
    [
        ("Data;Velocità vento;Dir", ROW, "unit", "m/s"),
        ("Raffiche in km/h, vento in m/s\nData;Vento;Dir", ROW, "unit", "m/s"),
        ("Data;Vento 10 m (m/s);Vento 2 m (m/s);Dir", "{t};{v};{g};{d}", "speed_column", "Vento 10 m (m/s)"),
        ("Calma sotto 0,5 m/s\nData;Vento;Dir", ROW, "unit", "m/s"),
        ("Data;Velocità m/s;Vento", ROW, "speed_column", "Velocità m/s"),
        ("time;U (m/s);V (m/s)", lambda t, v, **_: f"{t};{v};{8 - v * 2}", "speed_column", None),
        ("Data;Canale A;Dir", ROW, "speed_column", "Canale A"),
        ("Data;Vento m/s;Dir", lambda t, v, d, **_: f"{t};{v};{d // 10}", "direction_unit", "tens"),
        ("Stazione;Data;Vento m/s", "Molo;{t};{v}\nFaro;{t};{g}", "station", "Molo"),
        ("giorno;mese;ora;Vento m/s", "{t:%d;%m;%H};{v}", "year", None),
        ("A;B;Vento m/s", "1;2;{v}", "time_columns", None),
    ],
)
def test_what_the_file_leaves_open_is_asked(tmp_path, head, row, option, answer):
    with pytest.raises(ChoiceNeededError, match="--" + option.replace("_", "-")) as asked:
        read(write_rows(tmp_path / "a.csv", WIND, head, row))
    assert asked.value.option == option
    assert answer is None or answer in asked.value.answers


def test_one_station_of_two(tmp_path):
    path = write_rows(
        tmp_path / "a.csv", WIND, "Stazione;Data;Vento m/s;Dir", "Molo;{t};{v};{d}\nFaro;{t};{g};0"
    )
    assert_same(read(path, station="molo")[0])


def test_monthly_dates_do_not_show_their_order(tmp_path):
    path = tmp_path / "a.csv"
    path.write_text(
        "Data;Vento m/s\n" + "".join(f"01/{m:02}/{y};20\n" for y in (2001, 2002) for m in range(1, 13))
    )
    with pytest.raises(ChoiceNeededError, match=r'line 3: the dates, such as "01/02/2001".*--date-order'):
        read(path)
    assert np.diff(read(path, date_order="dmy")[0].seconds).min() == 28 * 86400


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("31/02/2002 10:00;7;10", 'line 101: the row has readings, but "31/02/2002 10:00" is not a date'),
        ("12/25/2001 10:00;7;10", "line 101.*in the order of the other rows, dmy"),
        (";7;10", "line 101: the row has readings"),
        ("24/12/2001 03:00;1O.5;10", 'line 101: "1O.5" in the column .* is not a number'),
        ("Giorno;Vento km/h;Dir", "line 101: another table starts here"),
        ('"24/12/2001 03:00;5;10', "quotation mark"),
    ],
)
def test_a_damaged_row_is_named(tmp_path, line, message):
    path = write_rows(tmp_path / "a.csv", WIND, HEAD, ROW)
    lines = path.read_text("utf-8").splitlines()
    path.write_text("\n".join([*lines[:100], line, *lines[101:]]), "utf-8")
    with pytest.raises(InputError, match=message):
        read(path)


@pytest.mark.parametrize(
    ("head", "row", "message"),
    [
        ("time,speed m/s,dir", "{t},¸{v},{d}", "line 2: the row does not have one cell for each heading"),
        ("Data;Turno;Vento m/s", "{t:%F};{t.hour};{v}", "the column of the hour or the minute"),
        ("Data;Vento m/s", lambda t, v, **_: f"{t};{v * 100}", "too high to be wind"),
        ("Data;Vento m/s", "{t};-", "no column was recognised|no wind speed"),
        ("", "words only", "no table of readings"),
        ("x" + ";" * 1001, "{t};{v}", "over the limit"),
    ],
)
def test_refusals(tmp_path, head, row, message):
    with pytest.raises(InputError, match=message):
        read(write_rows(tmp_path / "a.csv", WIND, head, row))


def test_one_cell_that_names_both_time_and_wind_is_no_table(tmp_path):
    path = tmp_path / "a.json"
    path.write_text('{\n"a": "b",\n"c": "velocity_m_s period_s",\n"d": "e",\n"f": "g"\n}\n', "utf-8")
    with pytest.raises(InputError, match="no wind speed"):
        read(path)


def test_the_hour_repeated_in_autumn_keeps_its_higher_speed(tmp_path):
    path = write_rows(tmp_path / "a.csv", WIND, HEAD, ROW, "25/12/2001 02:00;21;45\n")
    record, _, warnings = read(path)
    assert (record.speeds_m_s[5 * 24 + 2], record.directions_deg[5 * 24 + 2]) == (21, 45)
    assert "first on 2001-12-25 02:00; the higher speed was kept" in warnings


def test_an_empty_year_is_named(tmp_path):
    empty = write_rows(tmp_path / "b.csv", WIND[:0], HEAD, ROW)
    record, _, warnings = read(write_clean(tmp_path / "a.csv", WIND), empty)
    assert_same(record)
    assert "b.csv has headings but no readings" in warnings


@pytest.mark.parametrize("seed", range(8))
def test_a_mangled_file_is_read_or_refused_but_never_crashes(tmp_path, seed):
    chance = random.Random(seed)
    for layout in chance.sample(sorted(LAYOUTS), 6):
        path = write_rows(tmp_path / "a.csv", WIND[: chance.choice([0, 1, 2, 30])], *LAYOUTS[layout])
        text = list(path.read_text("utf-8"))
        for _ in range(chance.randrange(6)):
            text[chance.randrange(len(text))] = chance.choice(
                ["", ";", ",", "\n", '"', "9", "é", " ", "-", "²"]
            )
        path.write_text("".join(text), "utf-8")
        try:
            record = read(path)[0]
        except InputError:
            continue
        assert (np.diff(record.seconds) > 0).all() and not (record.speeds_m_s < 0).any()
