<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
    <name>Rule</name>
    <message>
        <source>Early start</source>
        <translation>Früher Beginn</translation>
    </message>
    <message>
        <source>{who} begins each day in the first open period, or in the second on at most {late_days} {late_days|day|days}.</source>
        <translation>{who} beginnt jeden Tag in der ersten offenen Stunde, oder an höchstens {late_days} {late_days|Tag|Tagen} in der zweiten.</translation>
    </message>
    <message>
        <source>Last or first of the day</source>
        <translation>Am Ende oder Anfang des Tages</translation>
    </message>
    <message>
        <source>{who} has {events} as the {edge} class of the day.</source>
        <translation>{who} hat {events} als {edge} Veranstaltung des Tages.</translation>
    </message>
    <message>
        <source>last</source>
        <translation>letzte</translation>
    </message>
    <message>
        <source>first</source>
        <translation>erste</translation>
    </message>
    <message>
        <source>Time between two kinds of event</source>
        <translation>Zeit zwischen zwei Veranstaltungsarten</translation>
    </message>
    <message>
        <source>{who} has at least {least} {least|period|periods} between {first} and a later {second} on one day.</source>
        <translation>{who} hat mindestens {least} {least|Stunde|Stunden} zwischen {first} und einer späteren Veranstaltung der Art {second} am selben Tag.</translation>
    </message>
    <message>
        <source>Class in the last period</source>
        <translation>In der letzten Stunde</translation>
    </message>
    <message>
        <source>{who} is free in the last period of the day.</source>
        <translation>{who} hat in der letzten Stunde des Tages frei.</translation>
    </message>
    <message>
        <source>Days a week, at least</source>
        <translation>Tage pro Woche, mindestens</translation>
    </message>
    <message>
        <source>{who} has classes on at least {least} {least|day|days} a week.</source>
        <translation>{who} hat an mindestens {least} {least|Tag|Tagen} pro Woche Veranstaltungen.</translation>
    </message>
    <message>
        <source>Periods a day, at least</source>
        <translation>Stunden pro Tag, mindestens</translation>
    </message>
    <message>
        <source>{who} has at least {least} {least|period|periods} on {days}.</source>
        <translation>{who} hat {days} mindestens {least} {least|Stunde|Stunden}.</translation>
    </message>
    <message>
        <source>each day with classes</source>
        <translation>an jedem Tag mit Veranstaltungen</translation>
    </message>
    <message>
        <source>every day</source>
        <translation>jeden Tag</translation>
    </message>
    <message>
        <source>Rest overnight</source>
        <translation>Ruhe über Nacht</translation>
    </message>
    <message>
        <source>{who} is free for at least {least} {least|period|periods} between one day and the next, {nights}.</source>
        <translation>{who} hat zwischen einem Tag und dem nächsten mindestens {least} {least|Stunde|Stunden} frei, {nights}.</translation>
    </message>
    <message>
        <source>within the week</source>
        <translation>innerhalb der Woche</translation>
    </message>
    <message>
        <source>also from the last day to the first</source>
        <translation>auch vom letzten Tag zum ersten</translation>
    </message>
    <message>
        <source>Changes of building or room</source>
        <translation>Gebäude- oder Raumwechsel</translation>
    </message>
    <message>
        <source>{who} changes {of} at most {most} {most|time|times} {per}.</source>
        <translation>{who} hat höchstens {most} {of}wechsel {per}.</translation>
    </message>
    <message>
        <source>building</source>
        <translation>Gebäude</translation>
    </message>
    <message>
        <source>room</source>
        <translation>Raum</translation>
    </message>
    <message>
        <source>a day</source>
        <translation>pro Tag</translation>
    </message>
    <message>
        <source>a week</source>
        <translation>pro Woche</translation>
    </message>
    <message>
        <source>Days a week, at most</source>
        <translation>Tage pro Woche, höchstens</translation>
    </message>
    <message>
        <source>{who} has classes on at most {most} {most|day|days} a week.</source>
        <translation>{who} hat an höchstens {most} {most|Tag|Tagen} pro Woche Veranstaltungen.</translation>
    </message>
    <message>
        <source>Gaps, at most</source>
        <translation>Freistunden, höchstens</translation>
    </message>
    <message>
        <source>{who} has at most {most} free {most|period|periods} between classes {per}.</source>
        <translation>{who} hat {per} höchstens {most} {most|Freistunde|Freistunden} zwischen Veranstaltungen.</translation>
    </message>
    <message>
        <source>Periods in a row, at most</source>
        <translation>Stunden in Folge, höchstens</translation>
    </message>
    <message>
        <source>{who} has at most {most} {most|period|periods} in a row, counting {counts}.</source>
        <translation>{who} hat höchstens {most} {most|Stunde|Stunden} in Folge; es zählt {counts}.</translation>
    </message>
    <message>
        <source>each period over</source>
        <translation>jede Stunde zu viel</translation>
    </message>
    <message>
        <source>each run that is too long</source>
        <translation>jede zu lange Folge</translation>
    </message>
    <message>
        <source>Periods a day, at most</source>
        <translation>Stunden pro Tag, höchstens</translation>
    </message>
    <message>
        <source>{who} has at most {most} {most|period|periods} a day.</source>
        <translation>{who} hat höchstens {most} {most|Stunde|Stunden} pro Tag.</translation>
    </message>
    <message>
        <source>Length of the day</source>
        <translation>Länge des Tages</translation>
    </message>
    <message>
        <source>{who} has a day of at most {most} {most|period|periods} from first class to last, or one more on {long_days} {long_days|day|days}.</source>
        <translation>{who} hat von der ersten bis zur letzten Veranstaltung des Tages höchstens {most} {most|Stunde|Stunden}, oder an {long_days} {long_days|Tag|Tagen} eine mehr.</translation>
    </message>
    <message>
        <source>Isolated class</source>
        <translation>Isolierte Veranstaltung</translation>
    </message>
    <message>
        <source>{who} has no class without another just before or after it.</source>
        <translation>{who} hat keine Veranstaltung ohne eine weitere direkt davor oder danach.</translation>
    </message>
    <message>
        <source>Three classes in a row</source>
        <translation>Drei Stunden in Folge</translation>
    </message>
    <message>
        <source>Only one class in a day</source>
        <translation>Nur eine Stunde am Tag</translation>
    </message>
    <message>
        <source>Time to change building or room</source>
        <translation>Zeit für Gebäude- oder Raumwechsel</translation>
    </message>
    <message>
        <source>{who} has at least {least} free {least|period|periods} to change {of}.</source>
        <translation>{who} hat für einen {of}wechsel mindestens {least} freie {least|Stunde|Stunden}.</translation>
    </message>
    <message>
        <source>Enough seats</source>
        <translation>Genug Sitze</translation>
    </message>
    <message>
        <source>Give {events} a seat for every student.</source>
        <translation>Sehen Sie für {events} einen Sitz je Person vor.</translation>
    </message>
    <message>
        <source>Chosen rooms</source>
        <translation>Gewählte Räume</translation>
    </message>
    <message>
        <source>Hold {events} in {rooms}.</source>
        <translation>Legen Sie {events} in {rooms}.</translation>
    </message>
    <message>
        <source>Rooms kept free</source>
        <translation>Freigehaltene Räume</translation>
    </message>
    <message>
        <source>Keep {events} out of {rooms} at {times}.</source>
        <translation>Legen Sie {events} zu diesen Zeiten nicht in {rooms}: {times}.</translation>
    </message>
    <message>
        <source>Reserved rooms</source>
        <translation>Reservierte Räume</translation>
    </message>
    <message>
        <source>Reserve {rooms} for {events}.</source>
        <translation>Reservieren Sie {rooms} für {events}.</translation>
    </message>
    <message>
        <source>Starting times</source>
        <translation>Anfangszeiten</translation>
    </message>
    <message>
        <source>Start {events} only at {times}.</source>
        <translation>Lassen Sie {events} nur zu diesen Zeiten beginnen: {times}.</translation>
    </message>
    <message>
        <source>Allowed times</source>
        <translation>Erlaubte Zeiten</translation>
    </message>
    <message>
        <source>Keep {events} within {times}.</source>
        <translation>Legen Sie {events} nur in diese Zeiten: {times}.</translation>
    </message>
    <message>
        <source>Back to back</source>
        <translation>Direkt nacheinander</translation>
    </message>
    <message>
        <source>Hold {events} back to back, {order}.</source>
        <translation>Legen Sie {events} direkt nacheinander, {order}.</translation>
    </message>
    <message>
        <source>in this order</source>
        <translation>in dieser Reihenfolge</translation>
    </message>
    <message>
        <source>in any order</source>
        <translation>in beliebiger Reihenfolge</translation>
    </message>
    <message>
        <source>In order</source>
        <translation>In Reihenfolge</translation>
    </message>
    <message>
        <source>Hold {events} in this order, {when}.</source>
        <translation>Legen Sie {events} in diese Reihenfolge, {when}.</translation>
    </message>
    <message>
        <source>through the week</source>
        <translation>über die Woche hinweg</translation>
    </message>
    <message>
        <source>when they share a day</source>
        <translation>wenn sie am selben Tag liegen</translation>
    </message>
    <message>
        <source>Days apart, at least</source>
        <translation>Abstand in Tagen, mindestens</translation>
    </message>
    <message>
        <source>Keep {events} at least {least} {least|day|days} apart.</source>
        <translation>Legen Sie {events} mindestens {least} {least|Tag|Tage} auseinander.</translation>
    </message>
    <message>
        <source>Days used, at least</source>
        <translation>Genutzte Tage, mindestens</translation>
    </message>
    <message>
        <source>Spread {events} over at least {least} {least|day|days}.</source>
        <translation>Verteilen Sie {events} auf mindestens {least} {least|Tag|Tage}.</translation>
    </message>
    <message>
        <source>Periods between</source>
        <translation>Stunden dazwischen</translation>
    </message>
    <message>
        <source>Leave at least {least} {least|period|periods} between {events} on one day.</source>
        <translation>Legen Sie {events} am selben Tag mindestens {least} {least|Stunde|Stunden} auseinander.</translation>
    </message>
    <message>
        <source>Events at once, at most</source>
        <translation>Veranstaltungen zugleich, höchstens</translation>
    </message>
    <message>
        <source>Hold at most {most} of {events} at once at {times}.</source>
        <translation>Legen Sie {events} so, dass zu diesen Zeiten höchstens {most} zugleich {most|stattfindet|stattfinden}: {times}.</translation>
    </message>
    <message>
        <source>Days apart, at most</source>
        <translation>Abstand in Tagen, höchstens</translation>
    </message>
    <message>
        <source>Keep {events} at most {most} {most|day|days} apart.</source>
        <translation>Legen Sie {events} höchstens {most} {most|Tag|Tage} auseinander.</translation>
    </message>
    <message>
        <source>Rooms used, at most</source>
        <translation>Genutzte Räume, höchstens</translation>
    </message>
    <message>
        <source>Hold {events} in at most {most} {most|room|rooms}.</source>
        <translation>Legen Sie {events} in höchstens {most} {most|Raum|Räume}.</translation>
    </message>
    <message>
        <source>Times used, at most</source>
        <translation>Genutzte Zeiten, höchstens</translation>
    </message>
    <message>
        <source>Let {events} use at most {most} of {times}.</source>
        <translation>Lassen Sie {events} höchstens {most} dieser Zeiten belegen: {times}.</translation>
    </message>
    <message>
        <source>No overlap</source>
        <translation>Keine Überschneidung</translation>
    </message>
    <message>
        <source>Hold {events} at different times.</source>
        <translation>Legen Sie {events} auf verschiedene Zeiten.</translation>
    </message>
    <message>
        <source>Same room when back to back</source>
        <translation>Gleicher Raum, wenn direkt nacheinander</translation>
    </message>
    <message>
        <source>Hold {events} in the same room when they are back to back.</source>
        <translation>Legen Sie {events} in denselben Raum, wenn sie direkt aufeinander folgen.</translation>
    </message>
    <message>
        <source>Same day or time</source>
        <translation>Gleicher Tag oder gleiche Zeit</translation>
    </message>
    <message>
        <source>Start {events} {when}.</source>
        <translation>Lassen Sie {events} {when} beginnen.</translation>
    </message>
    <message>
        <source>at the same time</source>
        <translation>zur selben Zeit</translation>
    </message>
    <message>
        <source>on the same day</source>
        <translation>am selben Tag</translation>
    </message>
    <message>
        <source>in the same period of the day</source>
        <translation>in derselben Stunde des Tages</translation>
    </message>
    <message>
        <source>At most two on a day</source>
        <translation>Höchstens zwei am Tag</translation>
    </message>
    <message>
        <source>Hold at most two of {events} on one day, {how}.</source>
        <translation>Legen Sie {events} so, dass höchstens zwei auf einen Tag fallen, {how}.</translation>
    </message>
    <message>
        <source>and those back to back</source>
        <translation>und zwar direkt nacheinander</translation>
    </message>
    <message>
        <source>{who} avoids three periods in a row.</source>
        <translation>{who} vermeidet drei Stunden in Folge.</translation>
    </message>
    <message>
        <source>{who} avoids days with a single period.</source>
        <translation>{who} vermeidet Tage mit nur einer Stunde.</translation>
    </message>
    <message>
        <source>however far apart</source>
        <translation>gleich in welchem Abstand</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>the name “%1” is used twice</source>
        <translation>der Name „%1“ kommt zweimal vor</translation>
    </message>
    <message>
        <source>the name is empty</source>
        <translation>der Name ist leer</translation>
    </message>
</context>
<context>
    <name>slotwise::Text</name>
    <message>
        <source>Still to be fixed:</source>
        <translation>Noch zu beheben:</translation>
    </message>
    <message>
        <source>Found nothing that makes a complete timetable impossible.</source>
        <translation>Nichts gefunden, was einen vollständigen Stundenplan unmöglich macht.</translation>
    </message>
    <message>
        <source>No complete timetable exists:</source>
        <translation>Es gibt keinen vollständigen Stundenplan:</translation>
    </message>
    <message>
        <source>found “%1”; expected %2</source>
        <translation>„%1“ gefunden; erwartet: %2</translation>
    </message>
    <message>
        <source>a date such as 2027-01-18</source>
        <translation>ein Datum wie 2027-01-18</translation>
    </message>
    <message>
        <source>--only: %1 has no %2 named “%3”</source>
        <translation>--only: In %1 gibt es unter %2 keinen Namen „%3“</translation>
    </message>
    <message>
        <source>expected the extension .slotwise or .tim</source>
        <translation>erwartet wird die Endung .slotwise oder .tim</translation>
    </message>
    <message>
        <source>--rooms: %1 events need at least %2 rooms for a timetable of penalty 0</source>
        <translation>--rooms: %1 Veranstaltungen brauchen für einen Plan ohne Strafpunkte mindestens %2 Räume</translation>
    </message>
    <message>
        <source>--separator: expected one character, or tab</source>
        <translation>--separator: erwartet wird ein Zeichen oder tab</translation>
    </message>
    <message>
        <source>found no sheet for the %1 among “%2”</source>
        <translation>kein Blatt für %1 unter „%2“ gefunden</translation>
    </message>
    <message>
        <source>--header-row: row %1 is empty or missing</source>
        <translation>--header-row: Zeile %1 ist leer oder fehlt</translation>
    </message>
    <message>
        <source>--column: there is no column “%1”</source>
        <translation>--column: Es gibt keine Spalte „%1“</translation>
    </message>
    <message>
        <source>this is a single table, not a workbook</source>
        <translation>dies ist eine einzelne Tabelle, keine Arbeitsmappe</translation>
    </message>
    <message>
        <source>Not used: %1</source>
        <translation>Nicht verwendet: %1</translation>
    </message>
    <message>
        <source>To read a table another way, see --column, --value, --encoding and --list-separator in --help.</source>
        <translation>Um eine Tabelle anders zu lesen, siehe --column, --value, --encoding und --list-separator in --help.</translation>
    </message>
    <message>
        <source>--pin: %1 has no event named “%2”</source>
        <translation>--pin: %1 hat keine Veranstaltung namens „%2“</translation>
    </message>
    <message>
        <source>--pin: “%1” has no place to be pinned to; give a timetable with --start</source>
        <translation>--pin: „%1“ hat keinen Platz zum Fixieren; geben Sie mit --start einen Stundenplan an</translation>
    </message>
    <message>
        <source>--max-moves needs a timetable to start from; give one with --start</source>
        <translation>--max-moves braucht einen Ausgangsplan; geben Sie ihn mit --start an</translation>
    </message>
    <message>
        <source>expected %1</source>
        <translation>erwartet: %1</translation>
    </message>
    <message>
        <source>a .tim file cannot hold a timetable; use .sln or .slotwise</source>
        <translation>eine .tim-Datei kann keinen Stundenplan enthalten; verwenden Sie .sln oder .slotwise</translation>
    </message>
    <message>
        <source>the trace needs a file of its own</source>
        <translation>der Verlauf braucht eine eigene Datei</translation>
    </message>
    <message>
        <source>No complete timetable exists. %1</source>
        <translation>Es gibt keinen vollständigen Stundenplan. %1</translation>
    </message>
    <message>
        <source>The pins break a rule: %1</source>
        <translation>Die Fixierungen verletzen eine Regel: %1</translation>
    </message>
    <message numerus="yes">
        <source>%n event(s) moved.</source>
        <translation>
            <numerusform>%n Veranstaltung verschoben.</numerusform>
            <numerusform>%n Veranstaltungen verschoben.</numerusform>
        </translation>
    </message>
    <message>
        <source>The timetable was not saved; name a file with -o.</source>
        <translation>Der Stundenplan wurde nicht gespeichert; geben Sie mit -o eine Datei an.</translation>
    </message>
    <message>
        <source>this line is not UTF-8, though most of the file is; correct it, or choose the encoding</source>
        <translation>diese Zeile ist kein UTF-8, der größte Teil der Datei aber schon; korrigieren Sie sie oder wählen Sie die Kodierung</translation>
    </message>
    <message>
        <source>the text cannot be read as %1; choose its encoding</source>
        <translation>der Text lässt sich nicht als %1 lesen; wählen Sie seine Kodierung</translation>
    </message>
    <message>
        <source>the time zone “%1” is unknown; expected a name such as Europe/Oslo</source>
        <translation>die Zeitzone „%1“ ist unbekannt; erwartet wird ein Name wie Europe/Berlin</translation>
    </message>
    <message>
        <source>the term ends before it begins</source>
        <translation>das Semester endet vor seinem Beginn</translation>
    </message>
    <message>
        <source>Unplaced events: %1</source>
        <translation>Veranstaltungen ohne Platz: %1</translation>
    </message>
    <message>
        <source>the folder cannot be created</source>
        <translation>der Ordner lässt sich nicht anlegen</translation>
    </message>
    <message numerus="yes">
        <source>Wrote %n file(s) into %1.</source>
        <translation>
            <numerusform>%n Datei nach %1 geschrieben.</numerusform>
            <numerusform>%n Dateien nach %1 geschrieben.</numerusform>
        </translation>
    </message>
    <message>
        <source>The project does not give the term&apos;s dates, so the calendar runs from %1 to %2.</source>
        <translation>Das Projekt nennt keine Semesterdaten, daher läuft der Kalender vom %1 bis zum %2.</translation>
    </message>
    <message>
        <source>The project gives no time zone, so the calendar uses this computer&apos;s: %1.</source>
        <translation>Das Projekt nennt keine Zeitzone, daher gilt die dieses Rechners: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n event(s) have no place, and are listed as unplaced.</source>
        <translation>
            <numerusform>%n Veranstaltung hat keinen Platz und ist gesondert aufgeführt.</numerusform>
            <numerusform>%n Veranstaltungen haben keinen Platz und sind gesondert aufgeführt.</numerusform>
        </translation>
    </message>
    <message>
        <source>a .tim file cannot hold %1; use a .slotwise project, or leave that out</source>
        <translation>eine .tim-Datei kann Folgendes nicht enthalten: %1; verwenden Sie ein .slotwise-Projekt oder lassen Sie es weg</translation>
    </message>
    <message>
        <source>the project has no teachers</source>
        <translation>das Projekt hat keine Lehrenden</translation>
    </message>
    <message>
        <source>names, clock times and the timetable</source>
        <translation>Namen, Uhrzeiten und den Stundenplan</translation>
    </message>
    <message>
        <source>A .tim file does not hold: %1.</source>
        <translation>Eine .tim-Datei enthält nicht: %1.</translation>
    </message>
    <message>
        <source>the file is larger than the limit of %1 MiB</source>
        <translation>die Datei überschreitet die Grenze von %1 MiB</translation>
    </message>
    <message>
        <source>Unplaced events</source>
        <translation>Veranstaltungen ohne Platz</translation>
    </message>
    <message>
        <source>Timetable</source>
        <translation>Stundenplan</translation>
    </message>
    <message numerus="yes">
        <source>%n student(s)</source>
        <translation>
            <numerusform>%n Person</numerusform>
            <numerusform>%n Studierende</numerusform>
        </translation>
    </message>
    <message>
        <source>Weeks</source>
        <translation>Wochen</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Liste</translation>
    </message>
    <message>
        <source>cannot be written: %1</source>
        <translation>lässt sich nicht schreiben: %1</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>es ist ein Ordner</translation>
    </message>
    <message>
        <source>its folder does not exist</source>
        <translation>der Ordner existiert nicht</translation>
    </message>
    <message>
        <source>this is a folder, not a file</source>
        <translation>dies ist ein Ordner, keine Datei</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation>lässt sich nicht lesen: %1</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 und %n weitere</numerusform>
            <numerusform>%1 und %n weitere</numerusform>
        </translation>
    </message>
    <message>
        <source>no room</source>
        <translation>kein Raum</translation>
    </message>
    <message>
        <source>“%1” has no capacity; fill it in, or remove the row</source>
        <translation>„%1“ hat keine Kapazität; tragen Sie sie ein oder entfernen Sie die Zeile</translation>
    </message>
    <message>
        <source>a duplicate</source>
        <translation>ein Duplikat</translation>
    </message>
    <message>
        <source>no event</source>
        <translation>keine Veranstaltung</translation>
    </message>
    <message>
        <source>The project has more meetings of these than the table asks for, and they were kept: %1.</source>
        <translation>Das Projekt hat hiervon mehr Termine, als die Tabelle verlangt; sie bleiben erhalten: %1.</translation>
    </message>
    <message>
        <source>it is not clear what “%1” under “%2” means: a student, a teacher, or a row to leave out</source>
        <translation>es ist unklar, was „%1“ unter „%2“ bedeutet: Studierende, Lehrende oder eine auszulassende Zeile</translation>
    </message>
    <message>
        <source>marked “%1”</source>
        <translation>als „%1“ markiert</translation>
    </message>
    <message>
        <source>no student</source>
        <translation>keine Person</translation>
    </message>
    <message>
        <source>No student takes these events, which still get a room: %1.</source>
        <translation>Niemand belegt diese Veranstaltungen, die dennoch einen Raum erhalten: %1.</translation>
    </message>
    <message>
        <source>The table of events does not list these, so nothing was taken from it for them: %1.</source>
        <translation>Diese fehlen in der Tabelle der Veranstaltungen, daher wurde für sie nichts daraus übernommen: %1.</translation>
    </message>
    <message>
        <source>These names differ only in capitals or spaces, and were kept apart: %1.</source>
        <translation>Diese Namen unterscheiden sich nur in Großschreibung oder Leerzeichen und bleiben getrennt: %1.</translation>
    </message>
    <message>
        <source>the table is empty</source>
        <translation>die Tabelle ist leer</translation>
    </message>
    <message>
        <source>found no column for “%1” among the headings “%2”</source>
        <translation>keine Spalte für „%1“ unter den Überschriften „%2“ gefunden</translation>
    </message>
    <message>
        <source>--column &quot;%1:HEADING=%2&quot;, or for a table without headings --header-row %1:0 --column %1:NUMBER=%2</source>
        <translation>--column &quot;%1:ÜBERSCHRIFT=%2&quot; oder bei einer Tabelle ohne Überschriften --header-row %1:0 --column %1:NUMMER=%2</translation>
    </message>
    <message>
        <source>both “%1” and “%2” could be the column for “%3”; choose one</source>
        <translation>sowohl „%1“ als auch „%2“ könnte die Spalte für „%3“ sein; wählen Sie eine</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>Ignorieren</translation>
    </message>
    <message>
        <source>Student</source>
        <translation>Student/in</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Veranstaltung</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rolle</translation>
    </message>
    <message>
        <source>Teacher</source>
        <translation>Lehrperson</translation>
    </message>
    <message>
        <source>Room</source>
        <translation>Raum</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Kapazität</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Ausstattung</translation>
    </message>
    <message>
        <source>Meetings per week</source>
        <translation>Termine pro Woche</translation>
    </message>
    <message>
        <source>Yes or no</source>
        <translation>Ja oder nein</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
    <message numerus="yes">
        <source>Used %n row(s), from the columns %1.</source>
        <translation>
            <numerusform>%n Zeile verwendet, aus den Spalten %1.</numerusform>
            <numerusform>%n Zeilen verwendet, aus den Spalten %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Ignored columns: %1.</source>
        <translation>Ignorierte Spalten: %1.</translation>
    </message>
    <message numerus="yes">
        <source>Left out %n row(s): %1 (at %2).</source>
        <translation>
            <numerusform>%n Zeile ausgelassen: %1 (Zeile %2).</numerusform>
            <numerusform>%n Zeilen ausgelassen: %1 (Zeilen %2).</numerusform>
        </translation>
    </message>
    <message>
        <source>The cells of “%1” were read as lists, split at “%2”.</source>
        <translation>Die Zellen von „%1“ wurden als Listen gelesen, getrennt bei „%2“.</translation>
    </message>
    <message>
        <source>Each column of ticks was read as an event.</source>
        <translation>Jede Spalte mit Kreuzen wurde als Veranstaltung gelesen.</translation>
    </message>
    <message>
        <source>Each column of yes and no was read as a feature.</source>
        <translation>Jede Spalte mit Ja und Nein wurde als Ausstattung gelesen.</translation>
    </message>
    <message>
        <source>above the headings</source>
        <translation>über den Überschriften</translation>
    </message>
    <message>
        <source>the headings again</source>
        <translation>wiederholte Überschriften</translation>
    </message>
    <message>
        <source>a total</source>
        <translation>eine Summe</translation>
    </message>
    <message>
        <source>“%1” stands beyond the last heading; put quotation marks around a name that holds the separator, or give the column a heading</source>
        <translation>„%1“ steht hinter der letzten Überschrift; setzen Sie Namen mit dem Trennzeichen in Anführungszeichen oder geben Sie der Spalte eine Überschrift</translation>
    </message>
    <message>
        <source>“%1” under “%2” could be %3 or %4; write it without the separator</source>
        <translation>„%1“ unter „%2“ kann %3 oder %4 sein; schreiben Sie es ohne Trennzeichen</translation>
    </message>
    <message>
        <source>found “%1” under “%2”; expected a whole number from %3 to %4</source>
        <translation>„%1“ unter „%2“ gefunden; erwartet wird eine ganze Zahl von %3 bis %4</translation>
    </message>
    <message>
        <source>Under “%1”, a point or comma before three digits was read as marking thousands.</source>
        <translation>Unter „%1“ wurde ein Punkt oder Komma vor drei Ziffern als Tausendertrennzeichen gelesen.</translation>
    </message>
    <message>
        <source>line %1, column %2</source>
        <translation>Zeile %1, Spalte %2</translation>
    </message>
    <message>
        <source>the JSON is nested deeper than the limit of %1</source>
        <translation>das JSON ist tiefer verschachtelt als die Grenze von %1</translation>
    </message>
    <message>
        <source>not valid JSON (%1)</source>
        <translation>kein gültiges JSON (%1)</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>ein Objekt</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>eine ganze Zahl von %1 bis %2</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>eine Zahl von %1 bis %2</translation>
    </message>
    <message>
        <source>a text</source>
        <translation>ein Text</translation>
    </message>
    <message>
        <source>one of: %1</source>
        <translation>eines von: %1</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>eine Liste</translation>
    </message>
    <message>
        <source>the list has %1 items, more than the limit of %2</source>
        <translation>die Liste hat %1 Einträge, mehr als die Grenze von %2</translation>
    </message>
    <message>
        <source>missing; expected %1</source>
        <translation>fehlt; erwartet: %1</translation>
    </message>
    <message>
        <source>the file ends here; expected %1</source>
        <translation>die Datei endet hier; erwartet: %1</translation>
    </message>
    <message>
        <source>this is a table, not a project or an instance; import it first</source>
        <translation>dies ist eine Tabelle, kein Projekt und keine Instanz; importieren Sie sie zuerst</translation>
    </message>
    <message>
        <source>this is a timetable; open its instance first</source>
        <translation>dies ist ein Stundenplan; öffnen Sie zuerst seine Instanz</translation>
    </message>
    <message>
        <source>No room suits %1: it needs %2 seats, and the largest room has %3.</source>
        <translation>Kein Raum passt für %1: Nötig sind %2 Sitze, der größte Raum hat %3.</translation>
    </message>
    <message>
        <source>No room suits %1: it needs %2 seats, and the largest room with %4 has %3.</source>
        <translation>Kein Raum passt für %1: Nötig sind %2 Sitze, der größte Raum mit %4 hat %3.</translation>
    </message>
    <message>
        <source>No room suits %1: there are no rooms.</source>
        <translation>Kein Raum passt für %1: Es gibt keine Räume.</translation>
    </message>
    <message>
        <source>No room suits %1: none has all that it needs (%2).</source>
        <translation>Kein Raum passt für %1: Keiner hat alles Nötige (%2).</translation>
    </message>
    <message>
        <source>The ordering runs in a cycle: %1.</source>
        <translation>Die Reihenfolge bildet einen Kreis: %1.</translation>
    </message>
    <message>
        <source>The open time slots cannot hold these events in their order: %1.</source>
        <translation>Die offenen Zeiten reichen für diese Veranstaltungen in ihrer Reihenfolge nicht aus: %1.</translation>
    </message>
    <message>
        <source>Student clash</source>
        <translation>Überschneidung (Studierende)</translation>
    </message>
    <message>
        <source>Teacher clash</source>
        <translation>Überschneidung (Lehrperson)</translation>
    </message>
    <message>
        <source>Room booked twice</source>
        <translation>Raum doppelt belegt</translation>
    </message>
    <message>
        <source>Unsuitable room</source>
        <translation>Ungeeigneter Raum</translation>
    </message>
    <message>
        <source>Closed time</source>
        <translation>Gesperrte Zeit</translation>
    </message>
    <message>
        <source>Unplaced</source>
        <translation>Ohne Platz</translation>
    </message>
    <message numerus="yes">
        <source>%n student(s) also take %1</source>
        <translation>
            <numerusform>%n Person belegt auch %1</numerusform>
            <numerusform>%n Studierende belegen auch %1</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 also teaches %2</source>
        <translation>%1 unterrichtet auch %2</translation>
    </message>
    <message>
        <source>the room is taken by %1</source>
        <translation>der Raum ist durch %1 belegt</translation>
    </message>
    <message>
        <source>seats %1, needs %2</source>
        <translation>hat %1 Sitze, nötig sind %2</translation>
    </message>
    <message>
        <source>no %1</source>
        <translation>%1 fehlt</translation>
    </message>
    <message>
        <source>this time is closed to the event</source>
        <translation>diese Zeit ist für die Veranstaltung gesperrt</translation>
    </message>
    <message>
        <source>this time is closed to %1</source>
        <translation>diese Zeit ist für %1 gesperrt</translation>
    </message>
    <message>
        <source>the room is closed at this time</source>
        <translation>der Raum ist zu dieser Zeit gesperrt</translation>
    </message>
    <message>
        <source>no suitable room is free</source>
        <translation>kein geeigneter Raum ist frei</translation>
    </message>
    <message>
        <source>%1 is teaching</source>
        <translation>%1 unterrichtet</translation>
    </message>
    <message>
        <source>its students are busy; above all, %1</source>
        <translation>ihre Studierenden sind verplant; vor allem: %1</translation>
    </message>
    <message>
        <source>%1 of %2 time slots: %3</source>
        <translation>%1 von %2 Zeiten: %3</translation>
    </message>
    <message numerus="yes">
        <source>%1 has no place (%n student(s))</source>
        <translation>
            <numerusform>%1 hat keinen Platz (%n Person)</numerusform>
            <numerusform>%1 hat keinen Platz (%n Studierende)</numerusform>
        </translation>
    </message>
    <message>
        <source>a time such as 08:15</source>
        <translation>eine Uhrzeit wie 08:15</translation>
    </message>
    <message>
        <source>at least one day and one period</source>
        <translation>mindestens ein Tag und eine Stunde</translation>
    </message>
    <message>
        <source>one entry for each of the %1 events</source>
        <translation>ein Eintrag für jede der %1 Veranstaltungen</translation>
    </message>
    <message>
        <source>an unplaced event cannot be pinned</source>
        <translation>eine Veranstaltung ohne Platz lässt sich nicht fixieren</translation>
    </message>
    <message>
        <source>five weights</source>
        <translation>fünf Gewichte</translation>
    </message>
    <message>
        <source>a parameter is out of range, or a lower bound is above its upper bound</source>
        <translation>ein Parameter liegt außerhalb seines Bereichs, oder eine Untergrenze liegt über ihrer Obergrenze</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>eine ganze Zahl</translation>
    </message>
    <message>
        <source>this is not a Slotwise project</source>
        <translation>dies ist kein Slotwise-Projekt</translation>
    </message>
    <message>
        <source>this project is from a newer version of Slotwise (format version %1; this release reads up to %2); update Slotwise to open it</source>
        <translation>dieses Projekt stammt aus einer neueren Version von Slotwise (Formatversion %1; diese liest bis %2); aktualisieren Sie Slotwise, um es zu öffnen</translation>
    </message>
    <message>
        <source>expected places for %1 events, but the file has %2; is it cut short, or the timetable of another instance?</source>
        <translation>erwartet werden Plätze für %1 Veranstaltungen, die Datei hat aber %2; ist sie abgeschnitten oder der Plan einer anderen Instanz?</translation>
    </message>
    <message>
        <source>the slot of event %1: from 0 to %2, or -1</source>
        <translation>die Zeit von Veranstaltung %1: 0 bis %2 oder -1</translation>
    </message>
    <message>
        <source>expected a slot and a room for event %1, but the line has one number</source>
        <translation>erwartet werden Zeit und Raum für Veranstaltung %1, die Zeile hat aber nur eine Zahl</translation>
    </message>
    <message>
        <source>the room of event %1: from 0 to %2, or -1</source>
        <translation>der Raum von Veranstaltung %1: 0 bis %2 oder -1</translation>
    </message>
    <message>
        <source>event %1 has only half a place; expected a slot and a room, or -1 -1</source>
        <translation>Veranstaltung %1 hat nur einen halben Platz; erwartet werden Zeit und Raum oder -1 -1</translation>
    </message>
    <message>
        <source>the end of the line</source>
        <translation>das Zeilenende</translation>
    </message>
    <message>
        <source>the end of the file</source>
        <translation>das Dateiende</translation>
    </message>
    <message>
        <source>Read as %1, with columns separated by %2.</source>
        <translation>Gelesen als %1, Spalten getrennt durch %2.</translation>
    </message>
    <message>
        <source>tabs</source>
        <translation>Tabulatoren</translation>
    </message>
    <message>
        <source>The file does not state its encoding, so that is a guess. If accents look wrong, choose another.</source>
        <translation>Die Datei nennt ihre Kodierung nicht, daher ist diese geraten. Wählen Sie eine andere, falls Umlaute falsch aussehen.</translation>
    </message>
    <message>
        <source>a quotation mark opens here and is not closed</source>
        <translation>hier öffnet ein Anführungszeichen, das nicht geschlossen wird</translation>
    </message>
    <message>
        <source>more than the limit of %1 columns</source>
        <translation>mehr als die Grenze von %1 Spalten</translation>
    </message>
    <message>
        <source>the table has more than the limit of %1 cells</source>
        <translation>die Tabelle hat mehr als die Grenze von %1 Zellen</translation>
    </message>
    <message>
        <source>%1, sheet “%2”</source>
        <translation>%1, Blatt „%2“</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>this is an old .xls workbook, or one with a password; save it as .xlsx or CSV</source>
        <translation>dies ist eine alte .xls-Arbeitsmappe oder eine mit Kennwort; speichern Sie sie als .xlsx oder CSV</translation>
    </message>
    <message>
        <source>the workbook is empty</source>
        <translation>die Arbeitsmappe ist leer</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, Zeile %2</translation>
    </message>
    <message>
        <source>this part of the workbook is damaged</source>
        <translation>dieser Teil der Arbeitsmappe ist beschädigt</translation>
    </message>
    <message>
        <source>the workbook unpacks to more than the limit of %1 MiB</source>
        <translation>entpackt überschreitet die Arbeitsmappe die Grenze von %1 MiB</translation>
    </message>
    <message>
        <source>the number of events</source>
        <translation>die Zahl der Veranstaltungen</translation>
    </message>
    <message>
        <source>the number of rooms</source>
        <translation>die Zahl der Räume</translation>
    </message>
    <message>
        <source>the number of features</source>
        <translation>die Zahl der Ausstattungsmerkmale</translation>
    </message>
    <message>
        <source>the number of students</source>
        <translation>die Zahl der Studierenden</translation>
    </message>
    <message>
        <source>the seats of room %1, from 0 to %2</source>
        <translation>die Sitze von Raum %1, 0 bis %2</translation>
    </message>
    <message>
        <source>0 or 1 for whether student %1 takes event %2</source>
        <translation>0 oder 1 dafür, ob Person %1 Veranstaltung %2 belegt</translation>
    </message>
    <message>
        <source>0 or 1 for whether room %1 has feature %2</source>
        <translation>0 oder 1 dafür, ob Raum %1 Merkmal %2 hat</translation>
    </message>
    <message>
        <source>0 or 1 for whether event %1 needs feature %2</source>
        <translation>0 oder 1 dafür, ob Veranstaltung %1 Merkmal %2 braucht</translation>
    </message>
    <message>
        <source>%1, from 0 to the limit of %2</source>
        <translation>%1, von 0 bis zur Grenze von %2</translation>
    </message>
    <message>
        <source>the file ends after %1 numbers; its header promises %2 (2002 layout) or %3 (2007 layout)</source>
        <translation>die Datei endet nach %1 Zahlen; ihr Kopf verspricht %2 (Aufbau 2002) oder %3 (Aufbau 2007)</translation>
    </message>
    <message>
        <source>the file goes on to %1 numbers; its header promises %2 (2002 layout) or %3 (2007 layout)</source>
        <translation>die Datei hat %1 Zahlen; ihr Kopf verspricht %2 (Aufbau 2002) oder %3 (Aufbau 2007)</translation>
    </message>
    <message>
        <source>0 or 1 for whether event %1 may be held in slot %2</source>
        <translation>0 oder 1 dafür, ob Veranstaltung %1 zur Zeit %2 stattfinden darf</translation>
    </message>
    <message>
        <source>-1, 0 or 1 for the order of events %1 and %2</source>
        <translation>-1, 0 oder 1 für die Reihenfolge der Veranstaltungen %1 und %2</translation>
    </message>
    <message>
        <source>this format cannot hold a week of %1 × %2 periods, only one of 5 × 9; use a .slotwise project</source>
        <translation>dieses Format fasst keine Woche mit %1 × %2 Stunden, nur eine mit 5 × 9; verwenden Sie ein .slotwise-Projekt</translation>
    </message>
    <message>
        <source>teachers</source>
        <translation>Lehrende</translation>
    </message>
    <message>
        <source>times closed to a room</source>
        <translation>für Räume gesperrte Zeiten</translation>
    </message>
    <message>
        <source>this format would need %1 MiB, more than the limit of %2; use a .slotwise project</source>
        <translation>dieses Format bräuchte %1 MiB, mehr als die Grenze von %2; verwenden Sie ein .slotwise-Projekt</translation>
    </message>
    <message>
        <source>days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>periods</source>
        <translation>Stunden</translation>
    </message>
    <message>
        <source>events</source>
        <translation>Veranstaltungen</translation>
    </message>
    <message>
        <source>rooms</source>
        <translation>Räume</translation>
    </message>
    <message>
        <source>features</source>
        <translation>Ausstattungsmerkmale</translation>
    </message>
    <message>
        <source>students</source>
        <translation>Studierende</translation>
    </message>
    <message>
        <source>enrolments</source>
        <translation>Belegungen</translation>
    </message>
    <message>
        <source>weights</source>
        <translation>Gewichte</translation>
    </message>
    <message>
        <source>event %1</source>
        <translation>Veranstaltung %1</translation>
    </message>
    <message>
        <source>room %1</source>
        <translation>Raum %1</translation>
    </message>
    <message>
        <source>student %1</source>
        <translation>Student/in %1</translation>
    </message>
    <message>
        <source>teacher %1</source>
        <translation>Lehrperson %1</translation>
    </message>
    <message>
        <source>feature %1</source>
        <translation>Merkmal %1</translation>
    </message>
    <message>
        <source>unplaced</source>
        <translation>ohne Platz</translation>
    </message>
    <message>
        <source>too many %1: the limit is %2</source>
        <translation>zu viele %1: Die Grenze ist %2</translation>
    </message>
    <message>
        <source>%1: number %2 has no name</source>
        <translation>%1: Nummer %2 hat keinen Namen</translation>
    </message>
    <message>
        <source>%1: the name “%2” is used twice</source>
        <translation>%1: Der Name „%2“ kommt zweimal vor</translation>
    </message>
    <message>
        <source>%1: “%2” refers to something that does not exist</source>
        <translation>%1: „%2“ verweist auf etwas, das es nicht gibt</translation>
    </message>
    <message>
        <source>period %1 must start no earlier than the one before it ends, and end after it starts</source>
        <translation>Stunde %1 darf nicht vor dem Ende der vorigen beginnen und muss nach ihrem Beginn enden</translation>
    </message>
    <message>
        <source>%1: “%2” is outside the range from 0 to %3</source>
        <translation>%1: „%2“ liegt außerhalb des Bereichs von 0 bis %3</translation>
    </message>
    <message>
        <source>Construction</source>
        <translation>Aufbau</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Reparieren</translation>
    </message>
    <message>
        <source>Tabu search</source>
        <translation>Tabusuche</translation>
    </message>
    <message>
        <source>Annealing</source>
        <translation>Abkühlung</translation>
    </message>
    <message>
        <source>Cooling</source>
        <translation>Auskühlen</translation>
    </message>
    <message numerus="yes">
        <source>%n event(s)</source>
        <translation>
            <numerusform>%n Veranstaltung</numerusform>
            <numerusform>%n Veranstaltungen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n room(s)</source>
        <translation>
            <numerusform>%n Raum</numerusform>
            <numerusform>%n Räume</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n enrolment(s)</source>
        <translation>
            <numerusform>%n Belegung</numerusform>
            <numerusform>%n Belegungen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n teacher(s)</source>
        <translation>
            <numerusform>%n Lehrperson</numerusform>
            <numerusform>%n Lehrende</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n event(s) unplaced</source>
        <translation>
            <numerusform>%n Veranstaltung ohne Platz</numerusform>
            <numerusform>%n Veranstaltungen ohne Platz</numerusform>
        </translation>
    </message>
    <message>
        <source>best penalty %1</source>
        <translation>Bestwert %1</translation>
    </message>
    <message>
        <source>The search reached its limit.</source>
        <translation>Die Suche hat ihre Grenze erreicht.</translation>
    </message>
    <message>
        <source>The search was stopped.</source>
        <translation>Die Suche wurde gestoppt.</translation>
    </message>
    <message>
        <source>The search ended early: this penalty cannot be beaten.</source>
        <translation>Die Suche endete vorzeitig: Weniger Strafpunkte sind nicht möglich.</translation>
    </message>
    <message>
        <source>The search ended at once: nothing can be moved.</source>
        <translation>Die Suche endete sofort: Nichts lässt sich verschieben.</translation>
    </message>
    <message>
        <source>The repair is done.</source>
        <translation>Die Reparatur ist fertig.</translation>
    </message>
    <message>
        <source>Press Solve to watch the search.</source>
        <translation>Drücken Sie Lösen, um die Suche zu sehen.</translation>
    </message>
    <message>
        <source>Penalty</source>
        <translation>Strafpunkte</translation>
    </message>
    <message>
        <source>The search first looks for a place for every event.</source>
        <translation>Zuerst wird für jede Veranstaltung ein Platz gesucht.</translation>
    </message>
    <message>
        <source>run %1</source>
        <translation>Lauf %1</translation>
    </message>
    <message>
        <source>current</source>
        <translation>aktuell</translation>
    </message>
    <message>
        <source>best</source>
        <translation>bester</translation>
    </message>
    <message>
        <source>Tabu tenure</source>
        <translation>Tabudauer</translation>
    </message>
    <message>
        <source>dynamic</source>
        <translation>dynamisch</translation>
    </message>
    <message>
        <source>basic</source>
        <translation>Basis</translation>
    </message>
    <message>
        <source>after</source>
        <translation>nachher</translation>
    </message>
    <message>
        <source>Ejection chains</source>
        <translation>Verdrängungsketten</translation>
    </message>
    <message>
        <source>floating</source>
        <translation>schwebend</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>Annahme</translation>
    </message>
    <message>
        <source>temperature</source>
        <translation>Temperatur</translation>
    </message>
    <message>
        <source>At %1 s: %2</source>
        <translation>Bei %1 s: %2</translation>
    </message>
    <message>
        <source>Current penalty %1</source>
        <translation>Aktuell %1 Strafpunkte</translation>
    </message>
    <message>
        <source>Basic tenure %1, dynamic tenure %2</source>
        <translation>Basisdauer %1, dynamische Dauer %2</translation>
    </message>
    <message>
        <source>Temperature %1, %2 % of moves accepted, %3 floating</source>
        <translation>Temperatur %1, %2 % der Züge angenommen, %3 schwebend</translation>
    </message>
    <message numerus="yes">
        <source>At %1 s: %n move(s), penalty from %2 to %3.</source>
        <translation>
            <numerusform>Bei %1 s: %n Zug, Strafpunkte von %2 auf %3.</numerusform>
            <numerusform>Bei %1 s: %n Züge, Strafpunkte von %2 auf %3.</numerusform>
        </translation>
    </message>
    <message>
        <source>This could not be done: %1</source>
        <translation>Das ist fehlgeschlagen: %1</translation>
    </message>
    <message>
        <source>%1 exists already. Replace it?</source>
        <translation>%1 gibt es schon. Ersetzen?</translation>
    </message>
    <message>
        <source>Autosave failed. %1</source>
        <translation>Automatisches Speichern fehlgeschlagen. %1</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>%1 verschieben</translation>
    </message>
    <message>
        <source>That breaks a rule: %1.</source>
        <translation>Das verletzt eine Regel: %1.</translation>
    </message>
    <message>
        <source>Only the room is in the way.</source>
        <translation>Nur der Raum steht im Weg.</translation>
    </message>
    <message>
        <source>Use %1</source>
        <translation>%1 nehmen</translation>
    </message>
    <message>
        <source>Rearrange rooms</source>
        <translation>Räume umverteilen</translation>
    </message>
    <message numerus="yes">
        <source>Unplace %n event(s)</source>
        <translation>
            <numerusform>%n Veranstaltung herausnehmen</numerusform>
            <numerusform>%n Veranstaltungen herausnehmen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Pin %n event(s)</source>
        <translation>
            <numerusform>%n Veranstaltung fixieren</numerusform>
            <numerusform>%n Veranstaltungen fixieren</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Unpin %n event(s)</source>
        <translation>
            <numerusform>%n Veranstaltung freigeben</numerusform>
            <numerusform>%n Veranstaltungen freigeben</numerusform>
        </translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Veranstaltungen</translation>
    </message>
    <message>
        <source>Students</source>
        <translation>Studierende</translation>
    </message>
    <message>
        <source>Rooms</source>
        <translation>Räume</translation>
    </message>
    <message>
        <source>Teachers</source>
        <translation>Lehrende</translation>
    </message>
    <message>
        <source>Needs</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>Enrolments</source>
        <translation>Belegungen</translation>
    </message>
    <message>
        <source>Rooms that have it</source>
        <translation>Räume damit</translation>
    </message>
    <message>
        <source>Events that need it</source>
        <translation>Benötigt von</translation>
    </message>
    <message>
        <source>Drag an event</source>
        <translation>Veranstaltung ziehen</translation>
    </message>
    <message>
        <source>Shift + drag</source>
        <translation>Umschalt + ziehen</translation>
    </message>
    <message>
        <source>Select a block of events.</source>
        <translation>Einen Block von Veranstaltungen auswählen.</translation>
    </message>
    <message>
        <source>Select its events. Ctrl adds to the selection.</source>
        <translation>Deren Veranstaltungen auswählen. Strg erweitert die Auswahl.</translation>
    </message>
    <message>
        <source>Ctrl + wheel</source>
        <translation>Strg + Mausrad</translation>
    </message>
    <message>
        <source>Zoom the grid.</source>
        <translation>Das Raster zoomen.</translation>
    </message>
    <message>
        <source>Arrow keys</source>
        <translation>Pfeiltasten</translation>
    </message>
    <message>
        <source>Go from place to place. Shift selects, and Ctrl skips a day.</source>
        <translation>Von Platz zu Platz gehen. Umschalt wählt aus, Strg springt einen Tag.</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Leertaste</translation>
    </message>
    <message>
        <source>Pick up the event, or drop it.</source>
        <translation>Die Veranstaltung aufnehmen oder ablegen.</translation>
    </message>
    <message>
        <source>Shift + Space, Ctrl + Space</source>
        <translation>Umschalt + Leertaste, Strg + Leertaste</translation>
    </message>
    <message>
        <source>Drag or wheel in a chart</source>
        <translation>Im Diagramm ziehen oder rollen</translation>
    </message>
    <message>
        <source>Zoom the time axis. Double-click to see the whole run.</source>
        <translation>Die Zeitachse zoomen. Ein Doppelklick zeigt den ganzen Lauf.</translation>
    </message>
    <message>
        <source>Mouse and keys</source>
        <translation>Maus und Tasten</translation>
    </message>
    <message>
        <source>A workbench for university course timetabling. Its tabu search is that of Halvard Arntzen and Arne Løkketangen (2003).</source>
        <translation>Eine Werkbank für die Stundenplanung an Hochschulen. Die Tabusuche stammt von Halvard Arntzen und Arne Løkketangen (2003).</translation>
    </message>
    <message>
        <source>It uses Qt Charts, so it is distributed under the GNU General Public License, version 3.</source>
        <translation>Das Programm nutzt Qt Charts und steht daher unter der GNU General Public License, Version 3.</translation>
    </message>
    <message>
        <source>The Norwegian and German translations are machine-made.</source>
        <translation>Die norwegische und die deutsche Übersetzung sind maschinell erstellt.</translation>
    </message>
    <message>
        <source>&amp;Mouse and keys</source>
        <translation>&amp;Maus und Tasten</translation>
    </message>
    <message>
        <source>&amp;About Slotwise</source>
        <translation>Ü&amp;ber Slotwise</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Change the term</source>
        <translation>Semester ändern</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Wird exportiert …</translation>
    </message>
    <message>
        <source>Exported %1.</source>
        <translation>%1 wurde exportiert.</translation>
    </message>
    <message>
        <source>printing could not be started</source>
        <translation>der Druck ließ sich nicht starten</translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation>Wird gedruckt …</translation>
    </message>
    <message>
        <source>Printed.</source>
        <translation>Gedruckt.</translation>
    </message>
    <message>
        <source>no row of the table can be used.</source>
        <translation>keine Zeile der Tabelle ist verwendbar.</translation>
    </message>
    <message>
        <source>Placing events</source>
        <translation>Platzsuche</translation>
    </message>
    <message>
        <source>Improving</source>
        <translation>Verbesserung</translation>
    </message>
    <message>
        <source>For how many moves a moved event must stay put.</source>
        <translation>Wie viele Züge Verschobenes ruhen muss.</translation>
    </message>
    <message>
        <source>before</source>
        <translation>vorher</translation>
    </message>
    <message>
        <source>length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>%1 moves pinned events, which lose their pins: %2.</source>
        <translation>%1 verschiebt fixierte Veranstaltungen, die dadurch freigegeben werden: %2.</translation>
    </message>
    <message>
        <source>“%1” is described differently in row %2; keep one of them, or give them different names</source>
        <translation>„%1“ ist in Zeile %2 anders beschrieben; behalten Sie eine Zeile oder vergeben Sie verschiedene Namen</translation>
    </message>
    <message>
        <source>the commas under “%1” may separate names or be part of them; choose the list separator</source>
        <translation>die Kommas unter „%1“ können Namen trennen oder zu ihnen gehören; wählen Sie den Listentrenner</translation>
    </message>
    <message>
        <source>a spreadsheet has rounded the identifier to %1; export the column as text</source>
        <translation>eine Tabellenkalkulation hat die Kennung auf %1 gerundet; exportieren Sie die Spalte als Text</translation>
    </message>
    <message>
        <source>“%1” was read as none.</source>
        <translation>„%1“ wurde als leer gelesen.</translation>
    </message>
    <message>
        <source>The search can do no more.</source>
        <translation>Die Suche kommt nicht weiter.</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Penalty %1.</source>
        <translation>Strafpunkte: %1.</translation>
    </message>
    <message>
        <source>--faculty chooses its own rooms and groups, and plants no timetable; leave out --rooms, --students and --planted</source>
        <translation>--faculty wählt Räume und Gruppen selbst und gibt keinen Stundenplan vor; lassen Sie --rooms, --students und --planted weg</translation>
    </message>
    <message>
        <source>import needs --rooms with --events or --enrolments, or a workbook that has them</source>
        <translation>import braucht --rooms mit --events oder --enrolments, oder eine Arbeitsmappe, die sie enthält</translation>
    </message>
    <message>
        <source>Warnings:</source>
        <translation>Warnungen:</translation>
    </message>
    <message>
        <source>Wishes that were added (--no-wishes leaves them out):</source>
        <translation>Hinzugefügte Wünsche (--no-wishes lässt sie weg):</translation>
    </message>
    <message>
        <source>%1; the timetable is kept in %2</source>
        <translation>%1; der Stundenplan ist in %2 gesichert</translation>
    </message>
    <message>
        <source>Slotwise cannot hold these parts of the file: %1</source>
        <translation>Slotwise kann diese Teile der Datei nicht übernehmen: %1</translation>
    </message>
    <message>
        <source>Left out of the FET file: %1.</source>
        <translation>Aus der FET-Datei weggelassen: %1.</translation>
    </message>
    <message>
        <source>It ran on the fast path, for competition-style projects.</source>
        <translation>Sie lief auf dem schnellen Weg, für Projekte im Stil der Wettbewerbe.</translation>
    </message>
    <message>
        <source>It ran on the general path, for any rules.</source>
        <translation>Sie lief auf dem allgemeinen Weg, für beliebige Regeln.</translation>
    </message>
    <message>
        <source>The pins are saved with the project.</source>
        <translation>Die Fixierungen werden mit dem Projekt gespeichert.</translation>
    </message>
    <message>
        <source>This is scored by the competition’s rules, which leave out an .ectt file’s daily limits, double lectures, sites and room constraints.</source>
        <translation>Bewertet wird nach den Regeln des Wettbewerbs, die Tagesgrenzen, Doppelvorlesungen, Standorte und Raumvorgaben einer .ectt-Datei außer Acht lassen.</translation>
    </message>
    <message>
        <source>a line of the header, such as “Courses: 30”</source>
        <translation>eine Kopfzeile wie „Courses: 30“</translation>
    </message>
    <message>
        <source>the name “%1” is used twice</source>
        <translation>der Name „%1“ kommt zweimal vor</translation>
    </message>
    <message>
        <source>the header has no line “%1:”</source>
        <translation>im Kopf fehlt die Zeile „%1:“</translation>
    </message>
    <message>
        <source>%1 ends after %2 lines; the header promises %3</source>
        <translation>%1 endet nach %2 Zeilen; der Kopf verspricht %3</translation>
    </message>
    <message>
        <source>%1 goes on to %2 lines; the header promises %3</source>
        <translation>%1 hat mindestens %2 Zeilen; der Kopf verspricht %3</translation>
    </message>
    <message>
        <source>there is no course “%1”</source>
        <translation>es gibt keinen Kurs „%1“</translation>
    </message>
    <message>
        <source>a course, its teacher, lectures, least days, students and double lectures</source>
        <translation>ein Kurs mit Lehrperson, Vorlesungen, Mindesttagen, Studierenden und Doppelvorlesungen</translation>
    </message>
    <message>
        <source>a course, its teacher, lectures, least days and students</source>
        <translation>ein Kurs mit Lehrperson, Vorlesungen, Mindesttagen und Studierenden</translation>
    </message>
    <message>
        <source>the least number of days</source>
        <translation>die Mindestzahl der Tage</translation>
    </message>
    <message>
        <source>a room, its seats and its site</source>
        <translation>ein Raum mit Sitzen und Standort</translation>
    </message>
    <message>
        <source>a room and its seats</source>
        <translation>ein Raum mit seinen Sitzen</translation>
    </message>
    <message>
        <source>the number of seats</source>
        <translation>die Zahl der Sitze</translation>
    </message>
    <message>
        <source>the number of courses</source>
        <translation>die Zahl der Kurse</translation>
    </message>
    <message>
        <source>a curriculum, the number of its courses, and that many courses</source>
        <translation>ein Studienplan, die Zahl seiner Kurse und ebenso viele Kurse</translation>
    </message>
    <message>
        <source>a course, a day and a period</source>
        <translation>ein Kurs, ein Tag und eine Stunde</translation>
    </message>
    <message>
        <source>the day</source>
        <translation>der Tag</translation>
    </message>
    <message>
        <source>the period</source>
        <translation>die Stunde</translation>
    </message>
    <message>
        <source>a course and a room</source>
        <translation>ein Kurs und ein Raum</translation>
    </message>
    <message>
        <source>a course, a room, a day and a period</source>
        <translation>ein Kurs, ein Raum, ein Tag und eine Stunde</translation>
    </message>
    <message>
        <source>there is no room “%1”</source>
        <translation>es gibt keinen Raum „%1“</translation>
    </message>
    <message>
        <source>the course is in this period already; lines like this one are passed over</source>
        <translation>der Kurs liegt schon in dieser Stunde; solche Zeilen werden übergangen</translation>
    </message>
    <message numerus="yes">
        <source>“%1” has only %n lecture(s)</source>
        <translation>
            <numerusform>„%1“ hat nur %n Vorlesung</numerusform>
            <numerusform>„%1“ hat nur %n Vorlesungen</numerusform>
        </translation>
    </message>
    <message>
        <source>a .sol file cannot hold %1; use a .slotwise project</source>
        <translation>eine .sol-Datei kann Folgendes nicht enthalten: %1; verwenden Sie ein .slotwise-Projekt</translation>
    </message>
    <message>
        <source>a name with a space, such as “%1”</source>
        <translation>Namen mit Leerzeichen wie „%1“</translation>
    </message>
    <message>
        <source>events without a room</source>
        <translation>Veranstaltungen ohne Raum</translation>
    </message>
    <message>
        <source>a course whose meetings differ, such as “%1”</source>
        <translation>Kurse mit ungleichen Terminen wie „%1“</translation>
    </message>
    <message>
        <source>the line is longer than the limit of %1 characters</source>
        <translation>die Zeile ist länger als die Grenze von %1 Zeichen</translation>
    </message>
    <message>
        <source>%1, from %2 to %3</source>
        <translation>%1, %2 bis %3</translation>
    </message>
    <message>
        <source>an overview needs a .pdf, .html or .xlsx file</source>
        <translation>eine Übersicht braucht eine .pdf-, .html- oder .xlsx-Datei</translation>
    </message>
    <message>
        <source>an overview is one file that shows all rooms, teachers or groups</source>
        <translation>eine Übersicht ist eine einzige Datei mit allen Räumen, Lehrenden oder Gruppen</translation>
    </message>
    <message numerus="yes">
        <source>%n event(s) have no room, so only the weeks of their teachers and groups show them.</source>
        <translation>
            <numerusform>%n Veranstaltung hat keinen Raum und steht daher nur in den Wochen ihrer Lehrenden und Gruppen.</numerusform>
            <numerusform>%n Veranstaltungen haben keinen Raum und stehen daher nur in den Wochen ihrer Lehrenden und Gruppen.</numerusform>
        </translation>
    </message>
    <message>
        <source>the extension names no format; use .slotwise, .xml, .sol, .sln, .tim, .csv, .xlsx, .html, .pdf or .ics</source>
        <translation>die Endung nennt kein Format; verwenden Sie .slotwise, .xml, .sol, .sln, .tim, .csv, .xlsx, .html, .pdf oder .ics</translation>
    </message>
    <message>
        <source>the project has no groups</source>
        <translation>das Projekt hat keine Gruppen</translation>
    </message>
    <message>
        <source>the project has no named students</source>
        <translation>das Projekt hat keine namentlich genannten Studierenden</translation>
    </message>
    <message>
        <source>a calendar needs a weekday for each day and clock times for each period; give them in the project’s week</source>
        <translation>ein Kalender braucht für jeden Tag einen Wochentag und für jede Stunde Uhrzeiten; geben Sie sie in der Woche des Projekts an</translation>
    </message>
    <message>
        <source>Break</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Find your week</source>
        <translation>Eigene Woche suchen</translation>
    </message>
    <message>
        <source>No week matches.</source>
        <translation>Keine Woche passt.</translation>
    </message>
    <message>
        <source>d MMMM yyyy</source>
        <extracomment>A date&apos;s format: d is the day, MMMM the month&apos;s name and yyyy the year.</extracomment>
        <translation>d. MMMM yyyy</translation>
    </message>
    <message>
        <source>Without a room</source>
        <translation>Ohne Raum</translation>
    </message>
    <message>
        <source>Other events</source>
        <translation>Weitere Veranstaltungen</translation>
    </message>
    <message>
        <source>Printed %1</source>
        <translation>Gedruckt am %1</translation>
    </message>
    <message>
        <source>All rooms</source>
        <translation>Alle Räume</translation>
    </message>
    <message>
        <source>All teachers</source>
        <translation>Alle Lehrenden</translation>
    </message>
    <message>
        <source>All groups</source>
        <translation>Alle Gruppen</translation>
    </message>
    <message>
        <source>its parts were cut short in %1, by a full disk or a limit on files</source>
        <translation>ihre Teile wurden in %1 abgeschnitten, durch einen vollen Datenträger oder eine Grenze für Dateien</translation>
    </message>
    <message>
        <source>&lt;%1&gt; has no &lt;%2&gt;</source>
        <translation>in &lt;%1&gt; fehlt &lt;%2&gt;</translation>
    </message>
    <message>
        <source>“%1” names student sets of two different levels</source>
        <translation>„%1“ benennt Gruppen auf zwei verschiedenen Ebenen</translation>
    </message>
    <message>
        <source>two activities have the Id %1</source>
        <translation>zwei Aktivitäten haben die Id %1</translation>
    </message>
    <message>
        <source>there is no building “%1”</source>
        <translation>es gibt kein Gebäude „%1“</translation>
    </message>
    <message>
        <source>there is no day “%1”</source>
        <translation>es gibt keinen Tag „%1“</translation>
    </message>
    <message>
        <source>there is no hour “%1”</source>
        <translation>es gibt keine Stunde „%1“</translation>
    </message>
    <message>
        <source>there is no subject “%1”</source>
        <translation>es gibt kein Fach „%1“</translation>
    </message>
    <message>
        <source>there is no activity tag “%1”</source>
        <translation>es gibt keine Aktivitätsmarkierung „%1“</translation>
    </message>
    <message>
        <source>there is no teacher “%1”</source>
        <translation>es gibt keine Lehrperson „%1“</translation>
    </message>
    <message>
        <source>there is no student set “%1”</source>
        <translation>es gibt keine Gruppe „%1“</translation>
    </message>
    <message>
        <source>there is no activity with the Id %1</source>
        <translation>es gibt keine Aktivität mit der Id %1</translation>
    </message>
    <message numerus="yes">
        <source>%n inactive constraint(s) of kinds that Slotwise lacks were left out.</source>
        <translation>
            <numerusform>%n inaktive Bedingung einer Art, die Slotwise nicht kennt, wurde weggelassen.</numerusform>
            <numerusform>%n inaktive Bedingungen von Arten, die Slotwise nicht kennt, wurden weggelassen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n inactive activities were left out.</source>
        <translation>
            <numerusform>%n inaktive Aktivität wurde weggelassen.</numerusform>
            <numerusform>%n inaktive Aktivitäten wurden weggelassen.</numerusform>
        </translation>
    </message>
    <message>
        <source>FET’s comments, codes and hints bind no timetable, and were left out.</source>
        <translation>Kommentare, Kürzel und Hinweise aus FET binden keinen Stundenplan und wurden weggelassen.</translation>
    </message>
    <message>
        <source>&lt;Activities_Timetable&gt;, as in FET’s file whose name ends in _activities.xml</source>
        <translation>&lt;Activities_Timetable&gt; wie in der FET-Datei, deren Name auf _activities.xml endet</translation>
    </message>
    <message>
        <source>the interval must end after it starts</source>
        <translation>der Zeitraum muss nach seinem Beginn enden</translation>
    </message>
    <message>
        <source>an element has more than the limit of %1 attributes</source>
        <translation>ein Element überschreitet die Grenze von %1 Attributen</translation>
    </message>
    <message>
        <source>the file declares entities or types of its own, which FET’s files never do</source>
        <translation>die Datei deklariert eigene Entitäten oder Typen, was FET-Dateien nie tun</translation>
    </message>
    <message>
        <source>the file has more than the limit of %1 elements</source>
        <translation>die Datei überschreitet die Grenze von %1 Elementen</translation>
    </message>
    <message>
        <source>the XML is nested deeper than the limit of %1</source>
        <translation>das XML ist tiefer verschachtelt als die Grenze von %1</translation>
    </message>
    <message>
        <source>not valid XML (%1)</source>
        <translation>kein gültiges XML (%1)</translation>
    </message>
    <message>
        <source>&lt;%1&gt; says “%2”, but %3 are listed</source>
        <translation>&lt;%1&gt; nennt „%2“, aufgeführt sind aber %3</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true oder false</translation>
    </message>
    <message>
        <source>&lt;%1&gt; has “%2”; expected %3</source>
        <translation>&lt;%1&gt; enthält „%2“; erwartet: %3</translation>
    </message>
    <message>
        <source>No event has these teachers, so their times were left out: %1.</source>
        <translation>Keine Veranstaltung hat diese Lehrpersonen, daher wurden ihre Zeiten ausgelassen: %1.</translation>
    </message>
    <message>
        <source>Some times of these teachers lie outside the week: %1.</source>
        <translation>Einige Zeiten dieser Lehrpersonen liegen außerhalb der Woche: %1.</translation>
    </message>
    <message>
        <source>if the times of “%1” are when they cannot teach, too few are left for their events; choose what the listed times mean</source>
        <translation>wenn „%1“ zu diesen Zeiten nicht unterrichten kann, bleiben zu wenige für die Veranstaltungen; wählen Sie, was die Zeiten bedeuten</translation>
    </message>
    <message>
        <source>The times that are listed or ticked were read as those when the teacher cannot teach.</source>
        <translation>Die aufgeführten oder angekreuzten Zeiten wurden als solche gelesen, zu denen die Lehrperson nicht unterrichten kann.</translation>
    </message>
    <message>
        <source>the table does not say whether a yes means that the teacher can teach, or cannot; choose one</source>
        <translation>die Tabelle sagt nicht, ob ein Ja bedeutet, dass die Lehrperson unterrichten kann oder nicht; wählen Sie eines</translation>
    </message>
    <message>
        <source>a grid of ticks needs headings that name its times</source>
        <translation>eine Ankreuztabelle braucht Überschriften, die ihre Zeiten nennen</translation>
    </message>
    <message>
        <source>days and times, such as “Mon, Wed 08:00-12:00”</source>
        <translation>Tage und Zeiten wie „Mo, Mi 08:00-12:00“</translation>
    </message>
    <message>
        <source>no teacher</source>
        <translation>keine Lehrperson</translation>
    </message>
    <message>
        <source>“cannot”, “rather not” or “available”</source>
        <translation>„kann nicht“, „lieber nicht“ oder „verfügbar“</translation>
    </message>
    <message>
        <source>These have several rows that nothing but the teacher tells apart, and were read as one class with all those teachers: %1.</source>
        <translation>Diese haben mehrere Zeilen, die sich nur in der Lehrperson unterscheiden, und wurden als eine Klasse mit all diesen Lehrpersonen gelesen: %1.</translation>
    </message>
    <message>
        <source>The enrolments do not say who is in which class of these, so their students were shared out evenly: %1.</source>
        <translation>Die Belegungen sagen nicht, wer in welcher Klasse dieser Kurse ist, daher wurden die Studierenden gleichmäßig verteilt: %1.</translation>
    </message>
    <message>
        <source>These have a row for each of several groups, and each row is a class of its own: %1.</source>
        <translation>Diese haben je eine Zeile für mehrere Gruppen, und jede Zeile ist eine eigene Klasse: %1.</translation>
    </message>
    <message>
        <source>The meetings of these have different students, and the new ones joined the smallest: %1.</source>
        <translation>Die Termine dieser Kurse haben verschiedene Studierende, und die neuen kamen zum kleinsten: %1.</translation>
    </message>
    <message>
        <source>The rooms given for these lack the seats or the features, so others will be used: %1.</source>
        <translation>Den für diese angegebenen Räumen fehlen Plätze oder Ausstattung, daher werden andere verwendet: %1.</translation>
    </message>
    <message>
        <source>Lab</source>
        <translation>Labor</translation>
    </message>
    <message>
        <source>Tutorial</source>
        <translation>Übung</translation>
    </message>
    <message>
        <source>Lecture</source>
        <translation>Vorlesung</translation>
    </message>
    <message>
        <source>Every course meets once a week. If “%1” gives its weekly hours or meetings, choose that for the column.</source>
        <translation>Jeder Kurs findet einmal pro Woche statt. Falls „%1“ Wochenstunden oder Termine angibt, wählen Sie das für die Spalte.</translation>
    </message>
    <message>
        <source>no teaching</source>
        <translation>kein Unterricht</translation>
    </message>
    <message>
        <source>These cells could not be read, and were left out: %1.</source>
        <translation>Diese Zellen waren nicht lesbar und wurden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>a length, such as 2, 1.5 h or 90 min</source>
        <translation>eine Dauer wie 2, 1,5 h oder 90 min</translation>
    </message>
    <message>
        <source>Each section has several courses, and was read as a group of students.</source>
        <translation>Jede Parallelgruppe hat mehrere Kurse und wurde als Gruppe von Studierenden gelesen.</translation>
    </message>
    <message>
        <source>The table names no groups, so each value of “%1” was read as one, whose events must not overlap.</source>
        <translation>Die Tabelle nennt keine Gruppen, daher wurde jeder Wert von „%1“ als eine gelesen, deren Veranstaltungen sich nicht überschneiden dürfen.</translation>
    </message>
    <message>
        <source>By their names, these were read as parts of a larger group: %1.</source>
        <translation>Ihren Namen nach wurden diese als Teile einer größeren Gruppe gelesen: %1.</translation>
    </message>
    <message>
        <source>The enrolments say who takes these, so their groups were not needed: %1.</source>
        <translation>Die Belegungen sagen, wer diese besucht, daher wurden ihre Gruppen nicht gebraucht: %1.</translation>
    </message>
    <message>
        <source>The tables name no students and no groups, so only teachers and rooms keep events apart.</source>
        <translation>Die Tabellen nennen weder Studierende noch Gruppen, daher trennen nur Lehrpersonen und Räume die Veranstaltungen.</translation>
    </message>
    <message>
        <source>Hidden, and not used: %1</source>
        <translation>Ausgeblendet und nicht verwendet: %1</translation>
    </message>
    <message>
        <source>“%1” could be the column for “%2” or for “%3”; choose one</source>
        <translation>„%1“ könnte die Spalte für „%2“ oder für „%3“ sein; wählen Sie eines</translation>
    </message>
    <message>
        <source>These meet more than twice a day; check that their numbers are those of a week, and not of a term: %1.</source>
        <translation>Diese finden mehr als zweimal täglich statt; prüfen Sie, ob die Zahlen für eine Woche gelten und nicht für ein Semester: %1.</translation>
    </message>
    <message>
        <source>a meeting of “%1” would take %2 periods, and a day has %3</source>
        <translation>ein Termin von „%1“ würde %2 Stunden dauern, und ein Tag hat %3</translation>
    </message>
    <message>
        <source>The lengths of these were rounded up to whole periods: %1.</source>
        <translation>Die Dauer von diesen wurde auf ganze Stunden aufgerundet: %1.</translation>
    </message>
    <message>
        <source>“%1” would take %2 periods, and a week has %3</source>
        <translation>„%1“ würde %2 Stunden dauern, und eine Woche hat %3</translation>
    </message>
    <message>
        <source>“%1” has %2 periods a week, but the table does not say how they are split; choose how many periods a meeting has</source>
        <translation>„%1“ hat %2 Stunden pro Woche, aber die Tabelle sagt nicht, wie sie aufgeteilt sind; wählen Sie, wie viele Stunden ein Termin hat</translation>
    </message>
    <message>
        <source>The week does not have the times of these, so they may be held at any time: %1.</source>
        <translation>Die Woche enthält die Zeiten von diesen nicht, daher können sie jederzeit stattfinden: %1.</translation>
    </message>
    <message>
        <source>No period starts at the times of these, so they start with the period before: %1.</source>
        <translation>Zu den Zeiten von diesen beginnt keine Stunde, daher beginnen sie mit der Stunde davor: %1.</translation>
    </message>
    <message>
        <source>To hold the table&apos;s times, the week has %1 days of %2 periods, %3.</source>
        <translation>Für die Zeiten der Tabelle hat die Woche %1 Tage mit %2 Stunden, %3.</translation>
    </message>
    <message>
        <source>Student&apos;s name</source>
        <translation>Name der Person</translation>
    </message>
    <message>
        <source>Start of the code</source>
        <translation>Anfang des Kürzels</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Parallelgruppe</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Year of the group</source>
        <translation>Jahrgang der Gruppe</translation>
    </message>
    <message>
        <source>Head count</source>
        <translation>Teilnehmerzahl</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Hours per week</source>
        <translation>Stunden pro Woche</translation>
    </message>
    <message>
        <source>Preferred room</source>
        <translation>Bevorzugter Raum</translation>
    </message>
    <message>
        <source>Type of room</source>
        <translation>Raumart</translation>
    </message>
    <message>
        <source>Building</source>
        <translation>Gebäude</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>End time</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Cannot teach</source>
        <translation>Kann nicht unterrichten</translation>
    </message>
    <message>
        <source>Would rather not teach</source>
        <translation>Unterrichtet lieber nicht</translation>
    </message>
    <message>
        <source>Can teach</source>
        <translation>Kann unterrichten</translation>
    </message>
    <message>
        <source>Preferred times</source>
        <translation>Bevorzugte Zeiten</translation>
    </message>
    <message>
        <source>No room has a feature like these columns of yes and no, so they were ignored: %1.</source>
        <translation>Kein Raum hat eine Ausstattung wie diese Ja/Nein-Spalten, daher wurden sie ignoriert: %1.</translation>
    </message>
    <message>
        <source>No room is of these types, so any room may be used for them: %1.</source>
        <translation>Kein Raum ist von dieser Art, daher kann jeder Raum dafür verwendet werden: %1.</translation>
    </message>
    <message>
        <source>No room of their own type suits these, so they may use others: %1.</source>
        <translation>Kein Raum ihrer eigenen Art passt für diese, daher dürfen sie andere nutzen: %1.</translation>
    </message>
    <message>
        <source>The table of rooms lacks these, so others will be used: %1.</source>
        <translation>In der Tabelle der Räume fehlen diese, daher werden andere verwendet: %1.</translation>
    </message>
    <message>
        <source>Several buildings have a room of the same name, so these are named with theirs: %1.</source>
        <translation>Mehrere Gebäude haben einen gleichnamigen Raum, daher tragen diese ihr Gebäude im Namen: %1.</translation>
    </message>
    <message>
        <source>This sheet is hidden, but was used.</source>
        <translation>Dieses Blatt ist ausgeblendet, wurde aber verwendet.</translation>
    </message>
    <message>
        <source>Ignored what stands beside the table, under no heading: %1.</source>
        <translation>Ignoriert wurde, was ohne Überschrift neben der Tabelle steht: %1.</translation>
    </message>
    <message>
        <source>the formula in %1 was saved without its result; open the workbook, recalculate it and save it</source>
        <translation>die Formel in %1 wurde ohne Ergebnis gespeichert; öffnen Sie die Arbeitsmappe, berechnen Sie sie neu und speichern Sie sie</translation>
    </message>
    <message>
        <source>These cells hold spreadsheet errors, and were left out: %1.</source>
        <translation>Diese Zellen enthalten Fehlerwerte und wurden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>a spreadsheet error</source>
        <translation>ein Fehlerwert</translation>
    </message>
    <message>
        <source>nothing under the headings</source>
        <translation>nichts unter den Überschriften</translation>
    </message>
    <message>
        <source>A blank cell or a ditto mark was read as the same as above, in these rows: %1.</source>
        <translation>Eine leere Zelle oder ein Wiederholungszeichen wurde als „wie oben“ gelesen, in diesen Zeilen: %1.</translation>
    </message>
    <message>
        <source>These were read as subheadings: %1.</source>
        <translation>Diese wurden als Zwischenüberschriften gelesen: %1.</translation>
    </message>
    <message>
        <source>a subheading</source>
        <translation>eine Zwischenüberschrift</translation>
    </message>
    <message>
        <source>These rows are hidden in the sheet, and were imported: %1.</source>
        <translation>Diese Zeilen sind im Blatt ausgeblendet und wurden importiert: %1.</translation>
    </message>
    <message>
        <source>hidden in the sheet</source>
        <translation>im Blatt ausgeblendet</translation>
    </message>
    <message>
        <source>yes or no</source>
        <translation>ja oder nein</translation>
    </message>
    <message>
        <source>found “%1” under “%2”; expected %3</source>
        <translation>„%1“ unter „%2“ gefunden; erwartet: %3</translation>
    </message>
    <message>
        <source>this refers to something that does not exist</source>
        <translation>dies verweist auf etwas, das es nicht gibt</translation>
    </message>
    <message>
        <source>this is none of the formats that open: a .slotwise project, or a .fet, .ctt, .ectt or .tim instance</source>
        <translation>dies ist keines der Formate, die sich öffnen lassen: ein .slotwise-Projekt oder eine .fet-, .ctt-, .ectt- oder .tim-Instanz</translation>
    </message>
    <message>
        <source>there is not enough memory to read this file</source>
        <translation>der Arbeitsspeicher reicht nicht, um diese Datei zu lesen</translation>
    </message>
    <message>
        <source>the holiday ends before it begins</source>
        <translation>die Ferien enden vor ihrem Beginn</translation>
    </message>
    <message>
        <source>This release does not know these keys in %1, and saving leaves them out: %2.</source>
        <translation>Diese Version kennt folgende Schlüssel in %1 nicht und lässt sie beim Speichern weg: %2.</translation>
    </message>
    <message>
        <source>this release of Slotwise has no kind of rule “%1”</source>
        <translation>diese Version von Slotwise kennt keine Regelart „%1“</translation>
    </message>
    <message>
        <source>this is not a text file; expected CSV, TSV, .xlsx or .ods</source>
        <translation>dies ist keine Textdatei; erwartet: CSV, TSV, .xlsx oder .ods</translation>
    </message>
    <message>
        <source>there is not enough memory for a table of this size</source>
        <translation>der Speicher reicht für eine so große Tabelle nicht aus</translation>
    </message>
    <message>
        <source>this is not an .xlsx or .ods workbook, or it is damaged</source>
        <translation>dies ist keine .xlsx- oder .ods-Arbeitsmappe, oder sie ist beschädigt</translation>
    </message>
    <message>
        <source>groups</source>
        <translation>Gruppen</translation>
    </message>
    <message>
        <source>events of several periods</source>
        <translation>mehrstündige Veranstaltungen</translation>
    </message>
    <message>
        <source>events with no room, or with their own number of seats</source>
        <translation>Veranstaltungen ohne Raum oder mit eigener Sitzzahl</translation>
    </message>
    <message>
        <source>rules other than orderings and the three dislikes at weight 1</source>
        <translation>andere Regeln als Reihenfolgen und die drei Nachteile mit Gewicht 1</translation>
    </message>
    <message>
        <source>students of %1 also take %2</source>
        <translation>Studierende aus %1 belegen auch %2</translation>
    </message>
    <message>
        <source>No room that suits %1 is allowed to it.</source>
        <translation>Kein Raum, der für %1 passt, ist dafür erlaubt.</translation>
    </message>
    <message numerus="yes">
        <source>No time is open to %1 for its %n period(s): each is closed to it, to its people or to its rooms.</source>
        <translation>
            <numerusform>Für %1 mit %n Stunde ist keine Zeit frei: Jede ist für sie, ihre Beteiligten oder ihre Räume gesperrt.</numerusform>
            <numerusform>Für %1 mit %n Stunden ist keine Zeit frei: Jede ist für sie, ihre Beteiligten oder ihre Räume gesperrt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 periods of teaching (%2) can only use %3, with %n open place(s) in all.</source>
        <translation>
            <numerusform>%1 Stunden Lehre (%2) können nur %3 nutzen, mit insgesamt %n offenen Platz.</numerusform>
            <numerusform>%1 Stunden Lehre (%2) können nur %3 nutzen, mit insgesamt %n offenen Plätzen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Too many events for %1: %2 periods (%3) must share %n open time slot(s).</source>
        <translation>
            <numerusform>Zu viele Veranstaltungen für %1: %2 Stunden (%3) müssen sich %n offene Zeit teilen.</numerusform>
            <numerusform>Zu viele Veranstaltungen für %1: %2 Stunden (%3) müssen sich %n offene Zeiten teilen.</numerusform>
        </translation>
    </message>
    <message>
        <source>breaks %1</source>
        <translation>verletzt %1</translation>
    </message>
    <message>
        <source>needs a room</source>
        <translation>braucht einen Raum</translation>
    </message>
    <message>
        <source>it would run past the end of the day</source>
        <translation>sie würde über das Ende des Tages hinausgehen</translation>
    </message>
    <message>
        <source>this time is a break</source>
        <translation>diese Zeit ist eine Pause</translation>
    </message>
    <message>
        <source>%1 does not hold</source>
        <translation>%1 ist nicht erfüllt</translation>
    </message>
    <message>
        <source>%1 is broken by %2</source>
        <translation>%1 wird von %2 verletzt</translation>
    </message>
    <message>
        <source>closed to the event or its people</source>
        <translation>für die Veranstaltung oder ihre Beteiligten gesperrt</translation>
    </message>
    <message>
        <source>This must cannot hold, wherever its events go: %1</source>
        <translation>Diese Pflicht ist unerfüllbar, wo auch immer ihre Veranstaltungen liegen: %1</translation>
    </message>
    <message>
        <source>The musts in the way: %1</source>
        <translation>Diese Pflichten stehen im Weg: %1</translation>
    </message>
    <message>
        <source>every teacher</source>
        <translation>jede Lehrperson</translation>
    </message>
    <message>
        <source>every student</source>
        <translation>jede/r Studierende</translation>
    </message>
    <message>
        <source>everyone</source>
        <translation>jede Person</translation>
    </message>
    <message>
        <source>nobody</source>
        <translation>niemand</translation>
    </message>
    <message>
        <source>each of %1</source>
        <translation>jede/r von %1</translation>
    </message>
    <message>
        <source>all events</source>
        <translation>alle Veranstaltungen</translation>
    </message>
    <message>
        <source>the meetings</source>
        <translation>die Termine</translation>
    </message>
    <message>
        <source>each course’s meetings</source>
        <translation>die Termine jedes Kurses</translation>
    </message>
    <message>
        <source>the events</source>
        <translation>die Veranstaltungen</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>%1 of the kind %2</source>
        <translation>%1 der Art %2</translation>
    </message>
    <message>
        <source>%1 taught by %2</source>
        <translation>%1 bei %2</translation>
    </message>
    <message>
        <source>%1 attended by %2</source>
        <translation>%1 für %2</translation>
    </message>
    <message numerus="yes">
        <source>%1 that last %n period(s)</source>
        <translation>
            <numerusform>%1 mit %n Stunde Dauer</numerusform>
            <numerusform>%1 mit %n Stunden Dauer</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (each course apart)</source>
        <translation>%1 (jeder Kurs für sich)</translation>
    </message>
    <message>
        <source>any time</source>
        <translation>die ganze Woche</translation>
    </message>
    <message>
        <source>This counts {events}.</source>
        <translation>Dies gilt für {events}.</translation>
    </message>
    <message>
        <source>This looks at {times}.</source>
        <translation>Dies gilt für diese Zeiten: {times}.</translation>
    </message>
    <message>
        <source>Must</source>
        <translation>Pflicht</translation>
    </message>
    <message>
        <source>Wish, weight %1</source>
        <translation>Wunsch, Gewicht %1</translation>
    </message>
    <message>
        <source>rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>events and people under rules</source>
        <translation>Veranstaltungen und Personen unter Regeln</translation>
    </message>
    <message>
        <source>courses</source>
        <translation>Kurse</translation>
    </message>
    <message>
        <source>kinds of event</source>
        <translation>Veranstaltungsarten</translation>
    </message>
    <message>
        <source>buildings</source>
        <translation>Gebäude</translation>
    </message>
    <message>
        <source>lengths</source>
        <translation>Längen</translation>
    </message>
    <message>
        <source>group %1</source>
        <translation>Gruppe %1</translation>
    </message>
    <message>
        <source>no time</source>
        <translation>keine Zeit</translation>
    </message>
    <message>
        <source>the group “%1” is a part of itself</source>
        <translation>die Gruppe „%1“ ist Teil ihrer selbst</translation>
    </message>
    <message>
        <source>the week needs at least one day, and each day a weekday or a label</source>
        <translation>die Woche braucht mindestens einen Tag und jeder Tag einen Wochentag oder eine Bezeichnung</translation>
    </message>
    <message>
        <source>“%1” must last from 1 to %2 periods</source>
        <translation>„%1“ muss 1 bis %2 Stunden dauern</translation>
    </message>
    <message>
        <source>rule %1 has a number that is out of range</source>
        <translation>Regel %1 hat eine Zahl außerhalb des erlaubten Bereichs</translation>
    </message>
    <message numerus="yes">
        <source>%n group(s)</source>
        <translation>
            <numerusform>%n Gruppe</numerusform>
            <numerusform>%n Gruppen</numerusform>
        </translation>
    </message>
    <message>
        <source>The search ended at the first complete timetable.</source>
        <translation>Die Suche endete beim ersten vollständigen Stundenplan.</translation>
    </message>
    <message numerus="yes">
        <source>%n student(s) double-booked</source>
        <translation>
            <numerusform>%n studierende Person doppelt belegt</numerusform>
            <numerusform>%n Studierende doppelt belegt</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n teacher(s) double-booked</source>
        <translation>
            <numerusform>%n Lehrperson doppelt belegt</numerusform>
            <numerusform>%n Lehrende doppelt belegt</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n room(s) double-booked</source>
        <translation>
            <numerusform>%n Raum doppelt belegt</numerusform>
            <numerusform>%n Räume doppelt belegt</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n event(s) in an unsuitable room</source>
        <translation>
            <numerusform>%n Veranstaltung in ungeeignetem Raum</numerusform>
            <numerusform>%n Veranstaltungen in ungeeigneten Räumen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n event(s) at a closed time</source>
        <translation>
            <numerusform>%n Veranstaltung zu gesperrter Zeit</numerusform>
            <numerusform>%n Veranstaltungen zu gesperrten Zeiten</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n must(s) broken</source>
        <translation>
            <numerusform>%n Pflicht verletzt</numerusform>
            <numerusform>%n Pflichten verletzt</numerusform>
        </translation>
    </message>
    <message>
        <source>The cost of the missed wishes; lower is better.</source>
        <translation>Die Kosten der unerfüllten Wünsche; weniger ist besser.</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>%1, and pinned there</source>
        <translation>%1, und dort fixiert</translation>
    </message>
    <message>
        <source>Change %1: %2</source>
        <translation>%1 ändern: %2</translation>
    </message>
    <message>
        <source>Closed times</source>
        <translation>Gesperrte Zeiten</translation>
    </message>
    <message>
        <source>Disliked times</source>
        <translation>Unerwünschte Zeiten</translation>
    </message>
    <message>
        <source>Only teachers, groups and rooms have times of their own.</source>
        <translation>Nur Lehrende, Gruppen und Räume haben eigene Zeiten.</translation>
    </message>
    <message>
        <source>Add a rule</source>
        <translation>Regel hinzufügen</translation>
    </message>
    <message>
        <source>Added: %1</source>
        <translation>Hinzugefügt: %1</translation>
    </message>
    <message>
        <source>Edit the rule</source>
        <translation>Regel bearbeiten</translation>
    </message>
    <message numerus="yes">
        <source>%n event(s) lost their place.</source>
        <translation>
            <numerusform>%n Veranstaltung hat ihren Platz verloren.</numerusform>
            <numerusform>%n Veranstaltungen haben ihren Platz verloren.</numerusform>
        </translation>
    </message>
    <message>
        <source>Found “%1”; expected a whole number from %2 to %3.</source>
        <translation>„%1“ gefunden; erwartet: eine ganze Zahl von %2 bis %3.</translation>
    </message>
    <message>
        <source>Groups or size</source>
        <translation>Gruppen oder Größe</translation>
    </message>
    <message>
        <source>The meetings differ in this. Give one value for all, or change each in the table of meetings.</source>
        <translation>Die Termine unterscheiden sich hierin. Geben Sie einen Wert für alle an, oder ändern Sie jeden in der Tabelle der Termine.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Kürzel</translation>
    </message>
    <message>
        <source>Meetings</source>
        <translation>Termine</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>Found “%1”; expected “%2” or “%3”.</source>
        <translation>„%1“ gefunden; erwartet: „%2“ oder „%3“.</translation>
    </message>
    <message>
        <source>Course</source>
        <translation>Kurs</translation>
    </message>
    <message>
        <source>In a room</source>
        <translation>Mit Raum</translation>
    </message>
    <message>
        <source>%1 is as large as its parts together. Change their sizes.</source>
        <translation>%1 ist so groß wie ihre Teile zusammen. Ändern Sie deren Größen.</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Teile</translation>
    </message>
    <message>
        <source>Full name</source>
        <translation>Voller Name</translation>
    </message>
    <message>
        <source>Seats</source>
        <translation>Sitze</translation>
    </message>
    <message>
        <source>Courses</source>
        <translation>Kurse</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Gruppen</translation>
    </message>
    <message>
        <source>Buildings</source>
        <translation>Gebäude</translation>
    </message>
    <message>
        <source>Kinds</source>
        <translation>Arten</translation>
    </message>
    <message>
        <source>closed</source>
        <translation>gesperrt</translation>
    </message>
    <message>
        <source>disliked</source>
        <translation>ungern</translation>
    </message>
    <message>
        <source>Type or paste. A length is in periods. Separate names with “;”: new teachers, groups and needs are created.</source>
        <translation>Tippen oder einfügen. Die Dauer zählt in Stunden. Trennen Sie Namen mit „;“: Neue Lehrende, Gruppen und Bedarfe werden angelegt.</translation>
    </message>
    <message>
        <source>Every weekly meeting, also those without a course. A change reaches all selected rows.</source>
        <translation>Alle wöchentlichen Termine, auch die ohne Kurs. Eine Änderung gilt für alle gewählten Zeilen.</translation>
    </message>
    <message>
        <source>Programmes, years and lab groups. A group clashes with its parts, and its parts can meet at the same time.</source>
        <translation>Studiengänge, Jahrgänge und Laborgruppen. Eine Gruppe kollidiert mit ihren Teilen; die Teile können gleichzeitig Unterricht haben.</translation>
    </message>
    <message>
        <source>A teacher never teaches at a closed time, and at a disliked one only if need be.</source>
        <translation>Lehrende unterrichten nie zu einer gesperrten Zeit und zu einer unerwünschten nur, wenn es nötig ist.</translation>
    </message>
    <message>
        <source>Only needed where students choose their own courses. Groups with a size will do otherwise.</source>
        <translation>Nur nötig, wo Studierende ihre Kurse selbst wählen. Sonst genügen Gruppen mit einer Größe.</translation>
    </message>
    <message>
        <source>An event gets a room with enough seats and all the features that it needs.</source>
        <translation>Eine Veranstaltung bekommt einen Raum mit genug Sitzen und aller nötigen Ausstattung.</translation>
    </message>
    <message>
        <source>Rules can limit how often people change building, and give them time for it.</source>
        <translation>Regeln können Gebäudewechsel begrenzen und Zeit dafür lassen.</translation>
    </message>
    <message>
        <source>What rooms have and events need, such as a projector or wet benches.</source>
        <translation>Was Räume haben und Veranstaltungen brauchen, etwa einen Beamer oder Nassarbeitsplätze.</translation>
    </message>
    <message>
        <source>Tags such as “lecture” and “lab”, by which rules and colours can choose events.</source>
        <translation>Etiketten wie „Vorlesung“ und „Labor“, nach denen Regeln und Farben Veranstaltungen auswählen.</translation>
    </message>
    <message>
        <source>No room</source>
        <translation>Ohne Raum</translation>
    </message>
    <message>
        <source>No teacher</source>
        <translation>Ohne Lehrperson</translation>
    </message>
    <message>
        <source>No group</source>
        <translation>Ohne Gruppe</translation>
    </message>
    <message>
        <source>Move it, swap it, or unplace it. Esc cancels.</source>
        <translation>Verschieben, tauschen oder herausnehmen. Esc bricht ab.</translation>
    </message>
    <message>
        <source>Double-click an event</source>
        <translation>Veranstaltung doppelt anklicken</translation>
    </message>
    <message>
        <source>Edit it and its course.</source>
        <translation>Sie und ihren Kurs bearbeiten.</translation>
    </message>
    <message>
        <source>Right-click an event</source>
        <translation>Veranstaltung rechts anklicken</translation>
    </message>
    <message>
        <source>Pin it, tie it to a room or another event, or show its weeks.</source>
        <translation>Fixieren, an einen Raum oder eine andere Veranstaltung binden oder ihre Wochen zeigen.</translation>
    </message>
    <message>
        <source>Click a day, a time or a name</source>
        <translation>Tag, Zeit oder Namen anklicken</translation>
    </message>
    <message>
        <source>Select the row, or the day.</source>
        <translation>Die Zeile oder den Tag auswählen.</translation>
    </message>
    <message>
        <source>Go to the next event at the same time.</source>
        <translation>Zur nächsten Veranstaltung zur selben Zeit gehen.</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Zeitlimit</translation>
    </message>
    <message>
        <source>The time limit of the next search, in seconds.</source>
        <translation>Das Zeitlimit der nächsten Suche, in Sekunden.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>The method of the next search. Automatic gives the best timetables: a short tabu search, then annealing.</source>
        <translation>Das Verfahren der nächsten Suche. Automatisch liefert die besten Pläne: eine kurze Tabusuche, dann simulierte Abkühlung.</translation>
    </message>
    <message>
        <source>The selected events are in no room.</source>
        <translation>Die gewählten Veranstaltungen sind in keinem Raum.</translation>
    </message>
    <message>
        <source>Tie to a roo&amp;m</source>
        <translation>An e&amp;inen Raum binden</translation>
    </message>
    <message>
        <source>The &amp;room that it is in</source>
        <translation>Ihr jetziger &amp;Raum</translation>
    </message>
    <message>
        <source>&amp;Choose rooms…</source>
        <translation>Räume &amp;wählen …</translation>
    </message>
    <message>
        <source>Tie to another e&amp;vent</source>
        <translation>An eine andere &amp;Veranstaltung binden</translation>
    </message>
    <message>
        <source>At the &amp;same time</source>
        <translation>Zur &amp;selben Zeit</translation>
    </message>
    <message>
        <source>&amp;Back to back</source>
        <translation>Direkt &amp;nacheinander</translation>
    </message>
    <message>
        <source>&amp;Earlier in the week</source>
        <translation>&amp;Früher in der Woche</translation>
    </message>
    <message>
        <source>At different &amp;times</source>
        <translation>Zu verschiedenen &amp;Zeiten</translation>
    </message>
    <message>
        <source>On different &amp;days</source>
        <translation>An verschiedenen &amp;Tagen</translation>
    </message>
    <message>
        <source>In the same &amp;room</source>
        <translation>Im selben &amp;Raum</translation>
    </message>
    <message>
        <source>a .tim file cannot hold a faculty; expected the extension .slotwise</source>
        <translation>eine .tim-Datei kann keine Fakultät aufnehmen; erwartet wurde die Endung .slotwise</translation>
    </message>
    <message>
        <source>As it cools, fewer moves pass.</source>
        <translation>Mit dem Abkühlen werden weniger Züge angenommen.</translation>
    </message>
    <message>
        <source>%1 has no place</source>
        <translation>%1 hat keinen Platz</translation>
    </message>
    <message numerus="yes">
        <source>%n group(s) double-booked</source>
        <translation>
            <numerusform>%n Gruppe doppelt belegt</numerusform>
            <numerusform>%n Gruppen doppelt belegt</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, and pinned to that time</source>
        <translation>%1, und auf diese Zeit fixiert</translation>
    </message>
    <message numerus="yes">
        <source>Added %n rule(s).</source>
        <translation>
            <numerusform>%n Regel hinzugefügt.</numerusform>
            <numerusform>%n Regeln hinzugefügt.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing was ticked to tie it to, so no rule was added.</source>
        <translation>Es war nichts zum Verknüpfen angekreuzt, daher wurde keine Regel hinzugefügt.</translation>
    </message>
    <message>
        <source>How much the construction avoids a place that waiting events could use.</source>
        <translation>Wie sehr der Aufbau einen Platz meidet, den wartende Veranstaltungen nutzen könnten.</translation>
    </message>
    <message>
        <source>How much it avoids a time at which many rooms are taken.</source>
        <translation>Wie sehr er eine Zeit meidet, zu der viele Räume belegt sind.</translation>
    </message>
    <message>
        <source>How much it avoids giving a student a class in the last period.</source>
        <translation>Wie sehr er Unterricht in der letzten Stunde meidet.</translation>
    </message>
    <message>
        <source>How much it avoids giving a student three classes in a row.</source>
        <translation>Wie sehr er drei Stunden in Folge meidet.</translation>
    </message>
    <message>
        <source>How much it avoids leaving a student with only one class in a day.</source>
        <translation>Wie sehr er Tage mit nur einer Stunde meidet.</translation>
    </message>
    <message>
        <source>Weight w%1</source>
        <translation>Gewicht w%1</translation>
    </message>
    <message>
        <source>Restarts</source>
        <translation>Neustarts</translation>
    </message>
    <message>
        <source>How often a construction that gets stuck starts again, before the repair takes over.</source>
        <translation>Wie oft ein festgefahrener Aufbau neu beginnt, bevor die Reparatur übernimmt.</translation>
    </message>
    <message>
        <source>First tenure Tb</source>
        <translation>Erste Tabudauer Tb</translation>
    </message>
    <message>
        <source>An event that has moved stays put for at least this many moves from its new day.</source>
        <translation>Verschobenes ruht mindestens so viele Züge, die von seinem neuen Tag ausgehen.</translation>
    </message>
    <message>
        <source>Lowest later Tb</source>
        <translation>Kleinstes späteres Tb</translation>
    </message>
    <message>
        <source>After each chain, Tb is drawn anew, and is at least this.</source>
        <translation>Nach jeder Kette wird Tb neu ausgelost und ist mindestens so groß.</translation>
    </message>
    <message>
        <source>Highest later Tb</source>
        <translation>Größtes späteres Tb</translation>
    </message>
    <message>
        <source>After each chain, Tb is drawn anew, and is at most this.</source>
        <translation>Nach jeder Kette wird Tb neu ausgelost und ist höchstens so groß.</translation>
    </message>
    <message>
        <source>Factor in Tp</source>
        <translation>Faktor in Tp</translation>
    </message>
    <message>
        <source>How fast the tenure grows as the current timetable gets worse than the best.</source>
        <translation>Wie schnell die Tabudauer wächst, wenn der aktuelle Plan schlechter wird als der beste.</translation>
    </message>
    <message>
        <source>Cap on Td</source>
        <translation>Obergrenze für Td</translation>
    </message>
    <message>
        <source>The tenure grows to at most this many times Tb.</source>
        <translation>Die Tabudauer wächst höchstens auf dieses Vielfache von Tb.</translation>
    </message>
    <message>
        <source>Random addition r</source>
        <translation>Zufälliger Zuschlag r</translation>
    </message>
    <message>
        <source>Up to this many moves are added to each tenure, so that the search does not go in circles.</source>
        <translation>Bis zu so viele Züge kommen zu jeder Tabudauer hinzu, damit die Suche nicht im Kreis läuft.</translation>
    </message>
    <message>
        <source>Frequency penalty p</source>
        <translation>Häufigkeitsstrafe p</translation>
    </message>
    <message>
        <source>Each move marks its event by this much, and of two equal moves the less marked goes first.</source>
        <translation>Jeder Zug belastet seine Veranstaltung so stark; von zwei gleichen Zügen geht der weniger belastete vor.</translation>
    </message>
    <message>
        <source>Growth of p</source>
        <translation>Wachstum von p</translation>
    </message>
    <message>
        <source>The mark grows by this share with every move, so that recent moves count most.</source>
        <translation>Die Belastung wächst mit jedem Zug um diesen Anteil, sodass die jüngsten Züge am meisten zählen.</translation>
    </message>
    <message>
        <source>Chance of the coin</source>
        <translation>Chance der Münze</translation>
    </message>
    <message>
        <source>Going down the sorted list, each move that is not tabu is taken with this chance.</source>
        <translation>Der sortierten Liste nach wird jeder Zug, der nicht tabu ist, mit dieser Wahrscheinlichkeit genommen.</translation>
    </message>
    <message>
        <source>Idle moves</source>
        <translation>Erfolglose Züge</translation>
    </message>
    <message>
        <source>After this many moves without a new best, an ejection chain shakes the timetable.</source>
        <translation>Nach so vielen Zügen ohne neuen Bestwert rüttelt eine Verdrängungskette den Plan durch.</translation>
    </message>
    <message>
        <source>Shortest chain</source>
        <translation>Kürzeste Kette</translation>
    </message>
    <message>
        <source>A chain&apos;s length is drawn at random, and is at least this.</source>
        <translation>Die Länge einer Kette wird ausgelost und ist mindestens so groß.</translation>
    </message>
    <message>
        <source>Longest chain</source>
        <translation>Längste Kette</translation>
    </message>
    <message>
        <source>A chain&apos;s length is drawn at random, and is at most this.</source>
        <translation>Die Länge einer Kette wird ausgelost und ist höchstens so groß.</translation>
    </message>
    <message>
        <source>Tenure in a chain</source>
        <translation>Tabudauer in einer Kette</translation>
    </message>
    <message>
        <source>An event that a chain has moved stays put for this many of its steps.</source>
        <translation>Was eine Kette verschoben hat, ruht so viele ihrer Schritte.</translation>
    </message>
    <message>
        <source>%1 moved from %2 to %3.</source>
        <translation>%1 wurde von %2 nach %3 verschoben.</translation>
    </message>
    <message>
        <source>The penalty stays at %1.</source>
        <translation>Die Strafpunkte bleiben bei %1.</translation>
    </message>
    <message>
        <source>The penalty changes by %1, to %2.</source>
        <translation>Die Strafpunkte ändern sich um %1 auf %2.</translation>
    </message>
    <message>
        <source>The event is tabu, but the move gives the best timetable yet, so it is allowed (aspiration).</source>
        <translation>Die Veranstaltung ist tabu, doch der Zug ergibt den bisher besten Plan und ist daher erlaubt (Aspiration).</translation>
    </message>
    <message>
        <source>Every move is tabu, so the best of them is taken.</source>
        <translation>Alle Züge sind tabu, also wird der beste genommen.</translation>
    </message>
    <message numerus="yes">
        <source>Before it in the list, %n move(s) are tabu.</source>
        <translation>
            <numerusform>Vor ihm in der Liste ist %n Zug tabu.</numerusform>
            <numerusform>Vor ihm in der Liste sind %n Züge tabu.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The coin passed over %n move(s).</source>
        <translation>
            <numerusform>Die Münze überging %n Zug.</numerusform>
            <numerusform>Die Münze überging %n Züge.</numerusform>
        </translation>
    </message>
    <message>
        <source>No other move is left.</source>
        <translation>Kein anderer Zug ist übrig.</translation>
    </message>
    <message>
        <source>The coin took this one.</source>
        <translation>Die Münze nahm diesen.</translation>
    </message>
    <message>
        <source>No event can take the hole, so the chain ends here.</source>
        <translation>Keine Veranstaltung passt in die Lücke, also endet die Kette hier.</translation>
    </message>
    <message>
        <source>Its old place is the next hole.</source>
        <translation>Der alte Platz ist die nächste Lücke.</translation>
    </message>
    <message>
        <source>That ends the chain.</source>
        <translation>Damit endet die Kette.</translation>
    </message>
    <message numerus="yes">
        <source>It is now tabu until %n event(s) have moved from a place on %1.</source>
        <translation>
            <numerusform>Die Veranstaltung ist nun tabu, bis %n Zug von einem Platz am %1 ausgegangen ist.</numerusform>
            <numerusform>Die Veranstaltung ist nun tabu, bis %n Züge von einem Platz am %1 ausgegangen sind.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has no possible place, so the construction starts again.</source>
        <translation>%1 hat keinen möglichen Platz, also beginnt der Aufbau neu.</translation>
    </message>
    <message>
        <source>%1 has no possible place, and is left to the repair.</source>
        <translation>%1 hat keinen möglichen Platz und bleibt der Reparatur überlassen.</translation>
    </message>
    <message>
        <source>%1 is next, since no waiting event has fewer possible places: it has %2.</source>
        <translation>%1 ist an der Reihe, da keine wartende Veranstaltung weniger mögliche Plätze hat: Es sind %2.</translation>
    </message>
    <message>
        <source>It goes to %1, whose weight of %2 is the lowest.</source>
        <translation>Sie kommt nach %1, wo das Gewicht mit %2 am kleinsten ist.</translation>
    </message>
    <message numerus="yes">
        <source>Chance chose among the %n place(s) of that weight.</source>
        <translation>
            <numerusform>Das Los entschied unter %n Platz dieses Gewichts.</numerusform>
            <numerusform>Das Los entschied unter den %n Plätzen dieses Gewichts.</numerusform>
        </translation>
    </message>
    <message>
        <source>The search is paused. Press Step to see its next move.</source>
        <translation>Die Suche ist angehalten. „Schritt“ zeigt ihren nächsten Zug.</translation>
    </message>
    <message>
        <source>Nothing moved.</source>
        <translation>Nichts wurde verschoben.</translation>
    </message>
    <message>
        <source>The repair puts an unplaced event where it pushes out the events that are easiest to place again.</source>
        <translation>Die Reparatur setzt eine ungeplante Veranstaltung dorthin, wo sie die verdrängt, die sich am leichtesten neu einplanen lassen.</translation>
    </message>
    <message>
        <source>A step of the annealing tries several random moves. It keeps those that do no harm, and others by a chance that falls with the temperature.</source>
        <translation>Ein Schritt der Abkühlung probiert mehrere zufällige Züge. Er behält die, die nicht schaden, und andere mit einer Wahrscheinlichkeit, die mit der Temperatur sinkt.</translation>
    </message>
    <message>
        <source>Ejection chain, step %1 of %2</source>
        <translation>Verdrängungskette, Schritt %1 von %2</translation>
    </message>
    <message numerus="yes">
        <source>The hole is %1, and %n event(s) want it.</source>
        <translation>
            <numerusform>Die Lücke ist %1, und %n Veranstaltung will sie.</numerusform>
            <numerusform>Die Lücke ist %1, und %n Veranstaltungen wollen sie.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 takes it, and leaves the next hole.</source>
        <translation>%1 nimmt sie und hinterlässt die nächste Lücke.</translation>
    </message>
    <message>
        <source>✓ taken, though tabu</source>
        <translation>✓ genommen, trotz Tabu</translation>
    </message>
    <message>
        <source>✓ taken</source>
        <translation>✓ genommen</translation>
    </message>
    <message>
        <source>tabu for %1</source>
        <translation>tabu für %1</translation>
    </message>
    <message>
        <source>passed over</source>
        <translation>übergangen</translation>
    </message>
    <message>
        <source>waiting events that could use the place</source>
        <translation>wartende Anwärter auf den Platz</translation>
    </message>
    <message>
        <source>rooms already taken at that time</source>
        <translation>zu der Zeit schon belegte Räume</translation>
    </message>
    <message>
        <source>more classes in the last period</source>
        <translation>mehr Unterricht in der letzten Stunde</translation>
    </message>
    <message>
        <source>more cases of three classes in a row</source>
        <translation>mehr Fälle von drei Stunden in Folge</translation>
    </message>
    <message>
        <source>more days with only one class</source>
        <translation>mehr Tage mit nur einer Stunde</translation>
    </message>
    <message>
        <source>points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Shares of the rules</source>
        <translation>Anteile der Regeln</translation>
    </message>
    <message>
        <source>Which wishes the best timetable&apos;s penalty comes from.</source>
        <translation>Woher die Strafpunkte des besten Plans kommen.</translation>
    </message>
    <message>
        <source>% of the penalty</source>
        <translation>% der Strafpunkte</translation>
    </message>
    <message>
        <source>others</source>
        <translation>andere</translation>
    </message>
    <message>
        <source>Still to be placed</source>
        <translation>Noch einzuplanen</translation>
    </message>
    <message>
        <source>moves</source>
        <translation>Züge</translation>
    </message>
    <message>
        <source>They shake a stuck search. Click one to play it back.</source>
        <translation>Sie rütteln die Suche frei. Ein Klick spielt eine ab.</translation>
    </message>
    <message>
        <source>penalty</source>
        <translation>Strafpunkte</translation>
    </message>
    <message>
        <source>% accepted</source>
        <translation>% angenommen</translation>
    </message>
    <message>
        <source>Moves tried: %1 (%2 a second)</source>
        <translation>Versuchte Züge: %1 (%2 pro Sekunde)</translation>
    </message>
    <message>
        <source>Moves: %1 (%2 a second)</source>
        <translation>Züge: %1 (%2 pro Sekunde)</translation>
    </message>
    <message>
        <source>↑ %1, stretched (√)</source>
        <translation>↑ %1, gedehnt (√)</translation>
    </message>
    <message>
        <source>milliseconds of search</source>
        <translation>Millisekunden der Suche</translation>
    </message>
    <message>
        <source>seconds of search</source>
        <translation>Sekunden der Suche</translation>
    </message>
    <message>
        <source>%1, stretched at the start (√)</source>
        <translation>%1, am Anfang gedehnt (√)</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message numerus="yes">
        <source>%n thread(s)</source>
        <translation>
            <numerusform>%n Thread</numerusform>
            <numerusform>%n Threads</numerusform>
        </translation>
    </message>
    <message>
        <source>Every core</source>
        <translation>Alle Kerne</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Tabu search (the paper)</source>
        <translation>Tabusuche (der Artikel)</translation>
    </message>
    <message>
        <source>seed %1</source>
        <translation>Startwert %1</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Befehl</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Threads</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>Runs %1 and %2 have the same settings.</source>
        <translation>Die Läufe %1 und %2 haben dieselben Einstellungen.</translation>
    </message>
    <message>
        <source>From run %1 to run %2: %3.</source>
        <translation>Von Lauf %1 zu Lauf %2: %3.</translation>
    </message>
    <message>
        <source>The project&apos;s data was edited in between.</source>
        <translation>Die Projektdaten wurden dazwischen geändert.</translation>
    </message>
    <message>
        <source>a calendar needs a weekday for each day; give them in the project’s week</source>
        <translation>ein Kalender braucht für jeden Tag einen Wochentag; geben Sie sie in der Woche des Projekts an</translation>
    </message>
    <message>
        <source>a calendar needs clock times for each period; give them in the project’s week</source>
        <translation>ein Kalender braucht für jede Stunde Uhrzeiten; geben Sie sie in der Woche des Projekts an</translation>
    </message>
    <message>
        <source>These were taken to be the same teacher: %1.</source>
        <translation>Diese wurden als dieselbe Lehrperson angesehen: %1.</translation>
    </message>
    <message>
        <source>the table does not say whether its hours are those when the teacher can teach, or cannot; choose one</source>
        <translation>die Tabelle sagt nicht, ob die Lehrperson zu ihren Zeiten unterrichten kann oder nicht; wählen Sie eines</translation>
    </message>
    <message>
        <source>Some cells mark days off, so the hours were read as those when the teacher can teach. A blank day was left open.</source>
        <translation>Einige Zellen markieren freie Tage, daher wurden die Zeiten als die gelesen, zu denen die Lehrperson unterrichten kann. Ein leerer Tag blieb offen.</translation>
    </message>
    <message>
        <source>These have several rows with different hours, which were added up: %1.</source>
        <translation>Diese haben mehrere Zeilen mit verschiedenen Stundenzahlen, die addiert wurden: %1.</translation>
    </message>
    <message>
        <source>These must be held at the times that the table gives: %1.</source>
        <translation>Diese müssen zu den Zeiten stattfinden, die die Tabelle nennt: %1.</translation>
    </message>
    <message>
        <source>These have a time but no day, and must start at that time on some day: %1.</source>
        <translation>Diese haben eine Zeit, aber keinen Tag, und müssen an irgendeinem Tag zu dieser Zeit beginnen: %1.</translation>
    </message>
    <message>
        <source>These must be held in the rooms that the table gives: %1.</source>
        <translation>Diese müssen in den Räumen stattfinden, die die Tabelle nennt: %1.</translation>
    </message>
    <message>
        <source>“%1” was read as a part of the year. The courses of all its values share one week, with its teachers and rooms.</source>
        <translation>„%1“ wurde als Abschnitt des Jahres gelesen. Die Kurse aller Werte teilen sich eine Woche mit ihren Lehrenden und Räumen.</translation>
    </message>
    <message>
        <source>These have seats for at most half of their group; if the rest need classes too, give each its own row and section: %1.</source>
        <translation>Diese haben Plätze für höchstens die Hälfte ihrer Gruppe; brauchen auch die Übrigen Unterricht, geben Sie jeder Parallelgruppe eine eigene Zeile und Bezeichnung: %1.</translation>
    </message>
    <message>
        <source>The teachers got their names from %1.</source>
        <translation>Die Namen der Lehrenden stammen aus %1.</translation>
    </message>
    <message>
        <source>Each of these was read as several names: %1.</source>
        <translation>Diese wurden jeweils als mehrere Namen gelesen: %1.</translation>
    </message>
    <message>
        <source>Each of these was read as one name; if it is several, put semicolons between them: %1.</source>
        <translation>Diese wurden jeweils als ein Name gelesen; sind es mehrere, trennen Sie sie mit Semikolons: %1.</translation>
    </message>
    <message>
        <source>The weekly hours of these practicals were kept as one meeting: %1.</source>
        <translation>Die Wochenstunden dieser Praktika blieben ein einziger Termin: %1.</translation>
    </message>
    <message>
        <source>These rooms have no capacity, and were taken to be large enough for any event: %1.</source>
        <translation>Für diese Räume ist keine Kapazität angegeben; sie gelten als groß genug für jede Veranstaltung: %1.</translation>
    </message>
    <message>
        <source>These sheets have the same headings, and were read as one table.</source>
        <translation>Diese Blätter haben dieselben Überschriften und wurden als eine Tabelle gelesen.</translation>
    </message>
    <message>
        <source>“%1” was read as these groups: %2.</source>
        <translation>„%1“ wurde als diese Gruppen gelesen: %2.</translation>
    </message>
    <message>
        <source>only a .slotwise project can hold a remedy</source>
        <translation>nur ein .slotwise-Projekt kann einen Ausweg aufnehmen</translation>
    </message>
    <message>
        <source>The proof:</source>
        <translation>Der Beweis:</translation>
    </message>
    <message>
        <source>What the pins break:</source>
        <translation>Was die Fixierungen verletzen:</translation>
    </message>
    <message>
        <source>%1 was not written.</source>
        <translation>%1 wurde nicht geschrieben.</translation>
    </message>
    <message>
        <source>%1 has the first remedy and its timetable.</source>
        <translation>%1 enthält den ersten Ausweg und seinen Stundenplan.</translation>
    </message>
    <message>
        <source>%1 may teach at %2</source>
        <translation>%1 zu dieser Zeit unterrichten darf: %2</translation>
    </message>
    <message>
        <source>%1 may have classes at %2</source>
        <translation>%1 zu dieser Zeit Unterricht haben darf: %2</translation>
    </message>
    <message>
        <source>%1 may be used at %2</source>
        <translation>%1 zu dieser Zeit genutzt werden darf: %2</translation>
    </message>
    <message>
        <source>%1 may be held at %2</source>
        <translation>%1 zu dieser Zeit stattfinden darf: %2</translation>
    </message>
    <message>
        <source>the must “%1” is dropped</source>
        <translation>die Pflicht „%1“ entfällt</translation>
    </message>
    <message>
        <source>the must “%1” says %2 instead of %3</source>
        <translation>in der Pflicht „%1“ %2 statt %3 steht</translation>
    </message>
    <message>
        <source>%1 instead of %2</source>
        <translation>„%1“ gilt (statt %2)</translation>
    </message>
    <message>
        <source>%1 is pinned to %2.</source>
        <translation>%1 ist auf %2 fixiert.</translation>
    </message>
    <message>
        <source>%1 is not available at %2.</source>
        <translation>%1 ist zu diesen Zeiten nicht verfügbar: %2.</translation>
    </message>
    <message>
        <source>%1 is unpinned</source>
        <translation>%1 freigegeben wird</translation>
    </message>
    <message>
        <source>%1 are unpinned</source>
        <translation>%1 freigegeben werden</translation>
    </message>
    <message>
        <source>Complete without any change.</source>
        <translation>Vollständig ohne jede Änderung.</translation>
    </message>
    <message>
        <source>%1, and if %2</source>
        <translation>%1, und wenn %2</translation>
    </message>
    <message>
        <source>Complete if %1.</source>
        <translation>Vollständig, wenn %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n remedy(s) found.</source>
        <translation>
            <numerusform>%n Ausweg gefunden.</numerusform>
            <numerusform>%n Auswege gefunden.</numerusform>
        </translation>
    </message>
    <message>
        <source>No remedy was found in the time.</source>
        <translation>In der Zeit wurde kein Ausweg gefunden.</translation>
    </message>
    <message>
        <source>Looking for remedies…</source>
        <translation>Auswege werden gesucht…</translation>
    </message>
    <message>
        <source>The project can be completed as it is.</source>
        <translation>Das Projekt lässt sich so, wie es ist, vollständig planen.</translation>
    </message>
    <message>
        <source>No complete timetable exists, even without every must, closed time and pin.</source>
        <translation>Es gibt keinen vollständigen Stundenplan, auch nicht ohne alle Pflichten, gesperrten Zeiten und Fixierungen.</translation>
    </message>
    <message>
        <source>No complete timetable exists.</source>
        <translation>Es gibt keinen vollständigen Stundenplan.</translation>
    </message>
    <message>
        <source>No complete timetable keeps the pins.</source>
        <translation>Kein vollständiger Stundenplan hält die Fixierungen ein.</translation>
    </message>
    <message>
        <source>No complete timetable was found in the time, though one may exist.</source>
        <translation>In der Zeit wurde kein vollständiger Stundenplan gefunden, doch es kann einen geben.</translation>
    </message>
    <message>
        <source>No complete timetable has been found so far.</source>
        <translation>Bisher wurde kein vollständiger Stundenplan gefunden.</translation>
    </message>
    <message>
        <source>“slotwise-cli why” looks for the smallest changes that allow a complete timetable.</source>
        <translation>„slotwise-cli why“ sucht die kleinsten Änderungen, die einen vollständigen Plan erlauben.</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n student(s)</source>
        <translation>
            <numerusform>%1 von %n Studierenden</numerusform>
            <numerusform>%1 von %n Studierenden</numerusform>
        </translation>
    </message>
    <message>
        <source>Closed times and other musts leave them only %1.</source>
        <translation>Gesperrte Zeiten und andere Pflichten lassen ihnen nur %1.</translation>
    </message>
    <message>
        <source>It gives the best timetable yet, and such a move is always taken.</source>
        <translation>Er ergibt den bisher besten Plan, und ein solcher Zug wird immer genommen.</translation>
    </message>
    <message>
        <source>A coin is tossed for each move down the list, and it took the first.</source>
        <translation>Für jeden Zug der Liste wird eine Münze geworfen, und sie nahm den ersten.</translation>
    </message>
    <message>
        <source>Complete, and every must holds</source>
        <translation>Vollständig, alle Pflichten erfüllt</translation>
    </message>
    <message>
        <source>No remedy was found before the stop.</source>
        <translation>Bis zum Stopp wurde kein Ausweg gefunden.</translation>
    </message>
    <message>
        <source>Ma&amp;nual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>These teachers cannot teach: %1.</source>
        <translation>Diese Lehrpersonen können nicht unterrichten: %1.</translation>
    </message>
    <message>
        <source>The numbers in these columns were read as periods (write hours as 14:00): %1.</source>
        <translation>Die Zahlen in diesen Spalten wurden als Unterrichtsstunden gelesen (Uhrzeiten schreiben Sie als 14:00): %1.</translation>
    </message>
    <message numerus="yes">
        <source>The week runs from %1 to %2, with %n period(s) a day. The first is %3.</source>
        <translation>
            <numerusform>Die Woche geht von %1 bis %2, mit %n Stunde pro Tag. Die erste ist %3.</numerusform>
            <numerusform>Die Woche geht von %1 bis %2, mit %n Stunden pro Tag. Die erste ist %3.</numerusform>
        </translation>
    </message>
    <message>
        <source>No remedy was found.</source>
        <translation>Es wurde kein Ausweg gefunden.</translation>
    </message>
    <message>
        <source>No complete timetable was found. One may exist, but more time would not help.</source>
        <translation>Es wurde kein vollständiger Stundenplan gefunden. Es kann einen geben, doch mehr Zeit würde nicht helfen.</translation>
    </message>
    <message>
        <source>As it cools, fewer moves pass, and fewer events or musts float.</source>
        <translation>Je kälter, desto weniger Züge und Schwebendes.</translation>
    </message>
    <message>
        <source>points, count</source>
        <translation>Punkte, Anzahl</translation>
    </message>
    <message>
        <source>%1; the result is kept in %2</source>
        <translation>%1; das Ergebnis ist in %2 gesichert</translation>
    </message>
    <message>
        <source>standard output</source>
        <translation>Standardausgabe</translation>
    </message>
    <message>
        <source>this would replace “%1” with something that cannot hold its data; choose another file</source>
        <translation>das würde „%1“ durch etwas ersetzen, das die Daten dieser Datei nicht aufnehmen kann; wählen Sie eine andere Datei</translation>
    </message>
    <message>
        <source>the file has changed meanwhile, and was not replaced</source>
        <translation>die Datei wurde inzwischen geändert und deshalb nicht ersetzt</translation>
    </message>
    <message>
        <source>“%1” has changed since it was opened or last saved.</source>
        <translation>„%1“ wurde seit dem Öffnen oder dem letzten Speichern geändert.</translation>
    </message>
    <message>
        <source>“%1” may have changed since it was opened or last saved.</source>
        <translation>„%1“ wurde möglicherweise seit dem Öffnen oder dem letzten Speichern geändert.</translation>
    </message>
    <message>
        <source>If you replace it, the changes that were made elsewhere are lost.</source>
        <translation>Wenn Sie die Datei ersetzen, gehen die anderswo gemachten Änderungen verloren.</translation>
    </message>
    <message>
        <source>&amp;Save under another name…</source>
        <translation>Unter anderem Namen &amp;speichern …</translation>
    </message>
    <message>
        <source>&amp;Replace it</source>
        <translation>&amp;Ersetzen</translation>
    </message>
</context>
<context>
    <name>slotwise::limits::Text</name>
    <message>
        <source>the number of lectures</source>
        <translation>die Zahl der Vorlesungen</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ChainPlayer</name>
    <message>
        <source>Step of the chain</source>
        <translation>Schritt der Kette</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Penalty by step, %1 to %2</source>
        <translation>Punkte je Schritt, %1 bis %2</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ChangesPanel</name>
    <message>
        <source>Clear the marks</source>
        <translation>Markierungen entfernen</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Veranstaltung</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Nach</translation>
    </message>
    <message>
        <source>Students affected</source>
        <translation>Betroffene Studierende</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>After re-optimising, or comparing two timetables under History, the moved events are listed here.</source>
        <translation>Nach dem Nachoptimieren oder einem Vergleich unter Verlauf stehen hier die verschobenen Veranstaltungen.</translation>
    </message>
    <message numerus="yes">
        <source>%n student(s) affected.</source>
        <translation>
            <numerusform>%n Person betroffen.</numerusform>
            <numerusform>%n Studierende betroffen.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ChartsPanel</name>
    <message>
        <source>&amp;Charts</source>
        <translation>D&amp;iagramme</translation>
    </message>
    <message>
        <source>Show the &amp;whole run</source>
        <translation>&amp;Ganzen Lauf zeigen</translation>
    </message>
    <message>
        <source>Zoom to the &amp;tabu search</source>
        <translation>Auf die &amp;Tabusuche zoomen</translation>
    </message>
    <message>
        <source>Zoom to the &amp;annealing</source>
        <translation>Auf die &amp;Abkühlung zoomen</translation>
    </message>
    <message>
        <source>&amp;Next ejection chain</source>
        <translation>&amp;Nächste Verdrängungskette</translation>
    </message>
    <message>
        <source>&amp;Previous ejection chain</source>
        <translation>&amp;Vorige Verdrängungskette</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>PNG-Bild (*.png)</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV-Tabelle (*.csv)</translation>
    </message>
    <message>
        <source>Export the charts</source>
        <translation>Diagramme exportieren</translation>
    </message>
    <message>
        <source>Writing the file…</source>
        <translation>Datei wird geschrieben …</translation>
    </message>
    <message>
        <source>Zoom to the c&amp;onstruction</source>
        <translation>Auf den A&amp;ufbau zoomen</translation>
    </message>
    <message>
        <source>Export as a &amp;figure…</source>
        <translation>Als A&amp;bbildung exportieren …</translation>
    </message>
    <message>
        <source>Export the n&amp;umbers…</source>
        <translation>&amp;Zahlen exportieren …</translation>
    </message>
    <message>
        <source>Only the latest chains of a long run are kept for playing back.</source>
        <translation>Nur die letzten Ketten eines langen Laufs werden zum Abspielen aufbewahrt.</translation>
    </message>
    <message>
        <source>The project&apos;s data was edited after this run, so its chains cannot be played back.</source>
        <translation>Die Projektdaten wurden nach diesem Lauf geändert, daher lassen sich seine Ketten nicht abspielen.</translation>
    </message>
    <message>
        <source>The search on %1</source>
        <translation>Die Suche auf %1</translation>
    </message>
    <message>
        <source>Run %1 · %2</source>
        <translation>Lauf %1 · %2</translation>
    </message>
    <message>
        <source>They shake a stuck search.</source>
        <translation>Sie rütteln eine festgefahrene Suche frei.</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>SVG-Zeichnung (*.svg)</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>PDF-Dokument (*.pdf)</translation>
    </message>
    <message>
        <source>Export this chart a&amp;lone…</source>
        <translation>Nur &amp;dieses Diagramm exportieren …</translation>
    </message>
    <message>
        <source>Run %1</source>
        <translation>Lauf %1</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::CheckList</name>
    <message>
        <source>Type to filter</source>
        <translation>Zum Filtern tippen</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ColumnMapper</name>
    <message>
        <source>Sheet</source>
        <translation>Blatt</translation>
    </message>
    <message>
        <source>Row of the headings</source>
        <translation>Zeile der Überschriften</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Sheet:</source>
        <translation>Blatt:</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Headings:</source>
        <translation>Überschriften:</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>Looking at the columns…</source>
        <translation>Spalten werden geprüft …</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>What the column “%1” holds</source>
        <translation>Was die Spalte „%1“ enthält</translation>
    </message>
    <message>
        <source>This table is not used.</source>
        <translation>Diese Tabelle wird nicht verwendet.</translation>
    </message>
    <message>
        <source>%1 (hidden)</source>
        <translation>%1 (ausgeblendet)</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::Document</name>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::Drag</name>
    <message>
        <source>It is here now.</source>
        <translation>Hier liegt sie jetzt.</translation>
    </message>
    <message>
        <source>Swap with %1: penalty %2</source>
        <translation>Mit %1 tauschen: Strafpunkte %2</translation>
    </message>
    <message>
        <source>Move here: penalty %1</source>
        <translation>Hierher verschieben: Strafpunkte %1</translation>
    </message>
    <message>
        <source>Blocked:</source>
        <translation>Blockiert:</translation>
    </message>
    <message>
        <source>for %1, in exchange: %2</source>
        <translation>für %1, im Tausch: %2</translation>
    </message>
    <message numerus="yes">
        <source>and %n more</source>
        <translation>
            <numerusform>und %n weiterer Grund</numerusform>
            <numerusform>und %n weitere Gründe</numerusform>
        </translation>
    </message>
    <message>
        <source>Only the room is in the way: %1 is free then.</source>
        <translation>Nur der Raum steht im Weg: %1 ist dann frei.</translation>
    </message>
    <message numerus="yes">
        <source>Only the room is in the way. Drop here for an offer to move %n event(s) to other rooms.</source>
        <translation>
            <numerusform>Nur der Raum steht im Weg. Nach dem Ablegen wird angeboten, %n Veranstaltung in einen anderen Raum zu legen.</numerusform>
            <numerusform>Nur der Raum steht im Weg. Nach dem Ablegen wird angeboten, %n Veranstaltungen in andere Räume zu legen.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>slotwise::ui::EditCommands</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Select &amp;all</source>
        <translation>&amp;Alles auswählen</translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation>&amp;Suchen</translation>
    </message>
    <message>
        <source>Take a &amp;snapshot…</source>
        <translation>&amp;Momentaufnahme …</translation>
    </message>
    <message>
        <source>Project &amp;data…</source>
        <translation>Projekt&amp;daten …</translation>
    </message>
    <message>
        <source>&amp;Pin time and room</source>
        <translation>Zeit und Raum &amp;fixieren</translation>
    </message>
    <message>
        <source>Pin &amp;time only</source>
        <translation>Nur &amp;Zeit fixieren</translation>
    </message>
    <message>
        <source>Pin r&amp;oom only</source>
        <translation>Nur Ra&amp;um fixieren</translation>
    </message>
    <message>
        <source>U&amp;npin</source>
        <translation>Frei&amp;geben</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Wiederholen: %1</translation>
    </message>
    <message>
        <source>&amp;Edit the event…</source>
        <translation>Veranstaltung &amp;bearbeiten …</translation>
    </message>
    <message>
        <source>Show its &amp;weeks</source>
        <translation>Ihre W&amp;ochen zeigen</translation>
    </message>
    <message>
        <source>Ru&amp;les…</source>
        <translation>Rege&amp;ln …</translation>
    </message>
    <message>
        <source>Unpla&amp;ce</source>
        <translation>&amp;Herausnehmen</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::EventPanel</name>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Swap</source>
        <translation>Tausch</translation>
    </message>
    <message>
        <source>Chain of %1</source>
        <translation>Kette aus %1</translation>
    </message>
    <message>
        <source>Penalty</source>
        <translation>Strafpunkte</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Suggestions</source>
        <translation>Vorschläge</translation>
    </message>
    <message>
        <source>Details of the selected event</source>
        <translation>Einzelheiten der gewählten Veranstaltung</translation>
    </message>
    <message>
        <source>Suggestions appear when the search is paused or done.</source>
        <translation>Vorschläge erscheinen, wenn die Suche pausiert oder fertig ist.</translation>
    </message>
    <message>
        <source>Select one event to see where else it could go.</source>
        <translation>Wählen Sie eine Veranstaltung, um zu sehen, wo sie sonst liegen könnte.</translation>
    </message>
    <message>
        <source>Found no other place for it that moves at most four events.</source>
        <translation>Kein anderer Platz gefunden, für den höchstens vier Veranstaltungen verschoben werden.</translation>
    </message>
    <message numerus="yes">
        <source>%n event(s) selected:</source>
        <translation>
            <numerusform>%n Veranstaltung ausgewählt:</numerusform>
            <numerusform>%n Veranstaltungen ausgewählt:</numerusform>
        </translation>
    </message>
    <message>
        <source>pinned</source>
        <translation>fixiert</translation>
    </message>
    <message>
        <source>time pinned</source>
        <translation>Zeit fixiert</translation>
    </message>
    <message>
        <source>room pinned</source>
        <translation>Raum fixiert</translation>
    </message>
    <message numerus="yes">
        <source>%n seat(s)</source>
        <translation>
            <numerusform>%n Sitz</numerusform>
            <numerusform>%n Sitze</numerusform>
        </translation>
    </message>
    <message>
        <source>Breaks a rule:</source>
        <translation>Verletzt eine Regel:</translation>
    </message>
    <message>
        <source>What blocks it most:</source>
        <translation>Größte Hindernisse:</translation>
    </message>
    <message>
        <source>Penalty:</source>
        <translation>Strafpunkte:</translation>
    </message>
    <message>
        <source>Needs:</source>
        <translation>Bedarf:</translation>
    </message>
    <message>
        <source>Teachers:</source>
        <translation>Lehrende:</translation>
    </message>
    <message>
        <source>Students:</source>
        <translation>Studierende:</translation>
    </message>
    <message>
        <source>Click an event to see its people, its needs and the rules that it breaks.</source>
        <translation>Klicken Sie eine Veranstaltung an, um ihre Beteiligten, ihren Bedarf und die verletzten Regeln zu sehen.</translation>
    </message>
    <message numerus="yes">
        <source>%n period(s)</source>
        <translation>
            <numerusform>%n Stunde</numerusform>
            <numerusform>%n Stunden</numerusform>
        </translation>
    </message>
    <message>
        <source>no room</source>
        <translation>kein Raum</translation>
    </message>
    <message>
        <source>Show its weeks</source>
        <translation>Wochen zeigen</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Bearbeiten</translation>
    </message>
    <message>
        <source>Groups:</source>
        <translation>Gruppen:</translation>
    </message>
    <message>
        <source>Suggestion (click to apply)</source>
        <translation>Vorschlag (Klick übernimmt)</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ExportDialog</name>
    <message>
        <source>A file for &amp;each, in a new folder</source>
        <translation>&amp;Je eine Datei, in einem neuen Ordner</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Drucken</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>PDF, for the wall</source>
        <translation>PDF, zum Aushängen</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>Webseite</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel-Arbeitsmappe</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>CSV-Tabelle</translation>
    </message>
    <message>
        <source>Calendar (iCalendar)</source>
        <translation>Kalender (iCalendar)</translation>
    </message>
    <message>
        <source>Competition instance (.tim)</source>
        <translation>Wettbewerbsinstanz (.tim)</translation>
    </message>
    <message>
        <source>Competition timetable (.sln)</source>
        <translation>Wettbewerbsplan (.sln)</translation>
    </message>
    <message>
        <source>&amp;Format:</source>
        <translation>&amp;Format:</translation>
    </message>
    <message>
        <source>Weeks of:</source>
        <translation>Woche von:</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Drucken …</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren …</translation>
    </message>
    <message>
        <source>Nobody has that name. Choose one from the list.</source>
        <translation>Diesen Namen gibt es nicht. Wählen Sie einen aus der Liste.</translation>
    </message>
    <message>
        <source>One &amp;overview of all</source>
        <translation>Eine &amp;Übersicht über alle</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papier</translation>
    </message>
    <message>
        <source>&amp;Leave out what it cannot hold</source>
        <translation>&amp;Weglassen, was nicht hineinpasst</translation>
    </message>
    <message>
        <source>FET timetable (.xml)</source>
        <translation>FET-Stundenplan (.xml)</translation>
    </message>
    <message>
        <source>Curriculum timetable (.sol)</source>
        <translation>Curriculum-Stundenplan (.sol)</translation>
    </message>
    <message>
        <source>&amp;Paper:</source>
        <translation>&amp;Papier:</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ExportPreview</name>
    <message>
        <source>Previous</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::FileCommands</name>
    <message>
        <source>Competition timetable (*.sln)</source>
        <translation>Wettbewerbsplan (*.sln)</translation>
    </message>
    <message>
        <source>&amp;New project</source>
        <translation>&amp;Neues Projekt</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen …</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Try the sa&amp;mple</source>
        <translation>&amp;Beispiel ausprobieren</translation>
    </message>
    <message>
        <source>&amp;Import spreadsheets…</source>
        <translation>Tabellen &amp;importieren …</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Speichern &amp;unter …</translation>
    </message>
    <message>
        <source>Load a timetable</source>
        <translation>Stundenplan laden</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportieren …</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Drucken …</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>S&amp;chließen</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Änderungen an „%1“ speichern?</translation>
    </message>
    <message>
        <source>The search is still running. Its best timetable so far would be saved.</source>
        <translation>Die Suche läuft noch. Gespeichert würde ihr bisher bester Plan.</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Verwerfen</translation>
    </message>
    <message>
        <source>Sample faculty</source>
        <translation>Beispielfakultät</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>%1 wird geöffnet …</translation>
    </message>
    <message>
        <source>Load %1</source>
        <translation>%1 laden</translation>
    </message>
    <message>
        <source>Slotwise project (*.slotwise)</source>
        <translation>Slotwise-Projekt (*.slotwise)</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Wird gespeichert …</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 wurde gespeichert.</translation>
    </message>
    <message>
        <source>The tables are imported. Solve places the events.</source>
        <translation>Die Tabellen sind importiert. Lösen verteilt die Veranstaltungen.</translation>
    </message>
    <message>
        <source>Solve</source>
        <translation>Lösen</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Import</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Reparieren</translation>
    </message>
    <message>
        <source>Slotwise ended without saving “%1”.</source>
        <translation>Slotwise wurde beendet, ohne „%1“ zu speichern.</translation>
    </message>
    <message>
        <source>A copy from %1 holds your edits and the best timetable found.</source>
        <translation>Eine Kopie vom %1 enthält Ihre Änderungen und den besten gefundenen Plan.</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Später</translation>
    </message>
    <message>
        <source>Recovering…</source>
        <translation>Wird wiederhergestellt …</translation>
    </message>
    <message>
        <source>Importing…</source>
        <translation>Wird importiert …</translation>
    </message>
    <message>
        <source>FET timetable (*.xml)</source>
        <translation>FET-Stundenplan (*.xml)</translation>
    </message>
    <message>
        <source>Curriculum timetable (*.sol)</source>
        <translation>Curriculum-Stundenplan (*.sol)</translation>
    </message>
    <message>
        <source>Tr&amp;y the competition sample</source>
        <translation>&amp;Wettbewerbsbeispiel ausprobieren</translation>
    </message>
    <message>
        <source>&amp;Load a timetable…</source>
        <translation>Stundenplan &amp;laden …</translation>
    </message>
    <message>
        <source>Timetables (*.xml *.sol *.sln);;All files (*)</source>
        <translation>Stundenpläne (*.xml *.sol *.sln);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Save the &amp;timetable alone…</source>
        <translation>Nur den Stunden&amp;plan speichern …</translation>
    </message>
    <message>
        <source>Competition sample</source>
        <translation>Wettbewerbsbeispiel</translation>
    </message>
    <message>
        <source>Projects, instances and tables (*.slotwise *.fet *.ctt *.ectt *.tim *.csv *.tsv *.xlsx *.ods);;All files (*)</source>
        <translation>Projekte, Instanzen und Tabellen (*.slotwise *.fet *.ctt *.ectt *.tim *.csv *.tsv *.xlsx *.ods);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>The timetable still works with the new tables.</source>
        <translation>Der Stundenplan passt auch zu den neuen Tabellen.</translation>
    </message>
    <message>
        <source>With the new tables: %1.</source>
        <translation>Mit den neuen Tabellen: %1.</translation>
    </message>
    <message>
        <source>%1 (copy)</source>
        <translation>%1 (Kopie)</translation>
    </message>
    <message>
        <source>%1 (timetable)</source>
        <translation>%1 (Stundenplan)</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::Finder</name>
    <message>
        <source>%1 (event)</source>
        <translation>%1 (Veranstaltung)</translation>
    </message>
    <message>
        <source>Nothing has that name.</source>
        <translation>Nichts heißt so.</translation>
    </message>
    <message>
        <source>Find a course, room or person</source>
        <translation>Kurs, Raum, Person suchen</translation>
    </message>
    <message>
        <source>%1 (course)</source>
        <translation>%1 (Kurs)</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::GridView</name>
    <message>
        <source>Nothing in the timetable passes this filter.</source>
        <translation>Nichts im Stundenplan passt zu diesem Filter.</translation>
    </message>
    <message>
        <source>There is nothing to show yet. Add courses and rooms under Edit → Project data, or import spreadsheets.</source>
        <translation>Es gibt noch nichts zu zeigen. Legen Sie unter Bearbeiten → Projektdaten Kurse und Räume an, oder importieren Sie Tabellen.</translation>
    </message>
    <message>
        <source>Timetable</source>
        <translation>Stundenplan</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::HistoryPanel</name>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Kurve</translation>
    </message>
    <message>
        <source>Run or snapshot</source>
        <translation>Lauf oder Momentaufnahme</translation>
    </message>
    <message>
        <source>Penalty</source>
        <translation>Strafpunkte</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Finished runs and named snapshots are listed here.</source>
        <translation>Hier stehen beendete Läufe und benannte Momentaufnahmen.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Restore %1</source>
        <translation>%1 wiederherstellen</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Snapshot…</source>
        <translation>Momentaufnahme …</translation>
    </message>
    <message>
        <source>Run %1 · %2</source>
        <translation>Lauf %1 · %2</translation>
    </message>
    <message>
        <source>the timetable on show</source>
        <translation>gezeigter Plan</translation>
    </message>
    <message numerus="yes">
        <source>From “%1” to “%2”, %n event(s) differ.</source>
        <translation>
            <numerusform>Von „%1“ zu „%2“ liegt %n Veranstaltung anders.</numerusform>
            <numerusform>Von „%1“ zu „%2“ liegen %n Veranstaltungen anders.</numerusform>
        </translation>
    </message>
    <message>
        <source>Snapshot %1</source>
        <translation>Momentaufnahme %1</translation>
    </message>
    <message>
        <source>Take a snapshot</source>
        <translation>Momentaufnahme</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Name:</translation>
    </message>
    <message>
        <source>Remove snapshots</source>
        <translation>Momentaufnahmen entfernen</translation>
    </message>
    <message>
        <source>The grid shows another timetable than “%1”, so the differences are only listed.</source>
        <translation>Das Raster zeigt einen anderen Plan als „%1“; die Unterschiede werden daher nur aufgelistet.</translation>
    </message>
    <message>
        <source>Restore and mark them</source>
        <translation>Wiederherstellen und markieren</translation>
    </message>
    <message>
        <source>Marks on the grid how two selected rows differ, or how one differs from the timetable on show. Two runs also get their curves in one chart.</source>
        <translation>Markiert im Raster, wie sich zwei gewählte Zeilen unterscheiden oder eine vom gezeigten Plan. Zwei Läufe erhalten auch ihre Kurven in einem Diagramm.</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ImportColumnsPage</name>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Kodierung</translation>
    </message>
    <message>
        <source>Column separator</source>
        <translation>Spaltentrenner</translation>
    </message>
    <message>
        <source>List separator</source>
        <translation>Listentrenner</translation>
    </message>
    <message>
        <source>Check the columns</source>
        <translation>Spalten prüfen</translation>
    </message>
    <message>
        <source>The box above each column says how it will be read. Correct any that is wrong.</source>
        <translation>Das Feld über jeder Spalte zeigt, wie sie gelesen wird. Korrigieren Sie, was nicht stimmt.</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tabulator</translation>
    </message>
    <message>
        <source>No lists</source>
        <translation>Keine Listen</translation>
    </message>
    <message>
        <source>Rows marked like this are:</source>
        <translation>So markierte Zeilen sind:</translation>
    </message>
    <message>
        <source>Reading the tables…</source>
        <translation>Tabellen werden gelesen …</translation>
    </message>
    <message>
        <source>students</source>
        <translation>Studierende</translation>
    </message>
    <message>
        <source>teachers</source>
        <translation>Lehrende</translation>
    </message>
    <message>
        <source>left out</source>
        <translation>ausgelassen</translation>
    </message>
    <message>
        <source>Choose, at the right, what “%1” means.</source>
        <translation>Wählen Sie rechts, was „%1“ bedeutet.</translation>
    </message>
    <message>
        <source>Choose a sheet for the courses or for the enrolments.</source>
        <translation>Wählen Sie ein Blatt für die Kurse oder für die Belegungen.</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ImportFilesPage</name>
    <message>
        <source>Enrolments</source>
        <translation>Belegungen</translation>
    </message>
    <message>
        <source>Rooms</source>
        <translation>Räume</translation>
    </message>
    <message>
        <source>&amp;Update the open project, and keep its timetable, pins and rules</source>
        <translation>Das offene Projekt &amp;aktualisieren; Plan, Fixierungen und Regeln bleiben</translation>
    </message>
    <message>
        <source>Choose the tables</source>
        <translation>Tabellen wählen</translation>
    </message>
    <message>
        <source>Teaching &amp;days:</source>
        <translation>Unterrichts&amp;tage:</translation>
    </message>
    <message>
        <source>&amp;Periods a day:</source>
        <translation>&amp;Stunden pro Tag:</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Durchsuchen …</translation>
    </message>
    <message>
        <source>Save a template…</source>
        <translation>Vorlage speichern …</translation>
    </message>
    <message>
        <source>Save a template to fill in</source>
        <translation>Vorlage zum Ausfüllen speichern</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV-Tabelle (*.csv)</translation>
    </message>
    <message>
        <source>Writing the file…</source>
        <translation>Datei wird geschrieben …</translation>
    </message>
    <message>
        <source>Courses</source>
        <translation>Kurse</translation>
    </message>
    <message>
        <source>Teachers&apos; times</source>
        <translation>Zeiten der Lehrpersonen</translation>
    </message>
    <message>
        <source>Courses and rooms are enough. They may be CSV, TSV, .xlsx or .ods files, and one workbook may hold them all.</source>
        <translation>Kurse und Räume genügen. Es können CSV-, TSV-, .xlsx- oder .ods-Dateien sein, auch eine Arbeitsmappe mit allen.</translation>
    </message>
    <message>
        <source>Optional: which student takes which course, as rows, lists or a table of ticks.</source>
        <translation>Optional: wer welchen Kurs belegt, als Zeilen, Listen oder Ankreuztabelle.</translation>
    </message>
    <message>
        <source>Each room&apos;s name and capacity, and any type, building and features.</source>
        <translation>Name und Kapazität jedes Raums, dazu gegebenenfalls Art, Gebäude und Ausstattung.</translation>
    </message>
    <message>
        <source>Each course&apos;s groups or head count, teachers, meetings per week and their length.</source>
        <translation>Gruppen oder Teilnehmerzahl jedes Kurses, Lehrpersonen, Termine pro Woche und deren Dauer.</translation>
    </message>
    <message>
        <source>Optional: when teachers cannot, or would rather not, teach.</source>
        <translation>Optional: wann Lehrpersonen nicht oder lieber nicht unterrichten.</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx *.ods);;All files (*)</source>
        <translation>Tabellen (*.csv *.tsv *.txt *.xlsx *.ods);;Alle Dateien (*)</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ImportReportPage</name>
    <message>
        <source>As the table says</source>
        <translation>Wie in der Tabelle</translation>
    </message>
    <message>
        <source>Split weekly hours into meetings of</source>
        <translation>Wochenstunden teilen in Termine von</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>when they cannot teach</source>
        <translation>wann sie nicht unterrichten können</translation>
    </message>
    <message>
        <source>when they would rather not teach</source>
        <translation>wann sie lieber nicht unterrichten</translation>
    </message>
    <message>
        <source>when they can teach</source>
        <translation>wann sie unterrichten können</translation>
    </message>
    <message>
        <source>The times listed for teachers are</source>
        <translation>Die Zeiten der Lehrpersonen besagen</translation>
    </message>
    <message>
        <source>Import the rows that are &amp;hidden in the sheets</source>
        <translation>&amp;Ausgeblendete Zeilen der Blätter importieren</translation>
    </message>
    <message>
        <source>Add the usual &amp;wishes: a course on different days and in one room, and special rooms for those who need them</source>
        <translation>Übliche &amp;Wünsche hinzufügen: ein Kurs an verschiedenen Tagen und in einem Raum, Fachräume nur bei Bedarf</translation>
    </message>
    <message>
        <source>What was read</source>
        <translation>Was gelesen wurde</translation>
    </message>
    <message numerus="yes">
        <source>%n period(s)</source>
        <translation>
            <numerusform>%n Stunde</numerusform>
            <numerusform>%n Stunden</numerusform>
        </translation>
    </message>
    <message>
        <source>Importing…</source>
        <translation>Wird importiert …</translation>
    </message>
    <message>
        <source>The timetable with the new tables:</source>
        <translation>Der Stundenplan mit den neuen Tabellen:</translation>
    </message>
    <message>
        <source>Wishes that were added:</source>
        <translation>Hinzugefügte Wünsche:</translation>
    </message>
    <message>
        <source>Nothing was imported. Answer below, or go back to correct it.</source>
        <translation>Nichts wurde importiert. Antworten Sie unten, oder gehen Sie zurück und korrigieren Sie es.</translation>
    </message>
    <message>
        <source>Assumed, and yours to change under Project data:</source>
        <translation>Angenommen, und unter Projektdaten zu ändern:</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ImportWizard</name>
    <message>
        <source>Import spreadsheets</source>
        <translation>Tabellen importieren</translation>
    </message>
    <message>
        <source>&lt; &amp;Back</source>
        <translation>&lt; &amp;Zurück</translation>
    </message>
    <message>
        <source>&amp;Next &gt;</source>
        <translation>&amp;Weiter &gt;</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importieren</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ItemPage</name>
    <message>
        <source>Re&amp;move</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>Add some under “%1” first.</source>
        <translation>Legen Sie zuerst unter „%1“ etwas an.</translation>
    </message>
    <message>
        <source>Click or drag over times, or click a day. Do it again to clear them.</source>
        <translation>Klicken oder ziehen Sie über Zeiten, oder klicken Sie einen Tag an. Ein zweites Mal hebt es auf.</translation>
    </message>
    <message>
        <source>Add or select a row at the left.</source>
        <translation>Legen Sie links eine Zeile an oder wählen Sie eine.</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ItemTable</name>
    <message>
        <source>Type to filter</source>
        <translation>Zum Filtern tippen</translation>
    </message>
    <message>
        <source>Type to add…</source>
        <translation>Neu: hier tippen …</translation>
    </message>
    <message>
        <source>Fill in “%1” first.</source>
        <translation>Füllen Sie zuerst „%1“ aus.</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>%1 hinzufügen</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message numerus="yes">
        <source>Remove %n item(s)</source>
        <translation>
            <numerusform>%n Eintrag entfernen</numerusform>
            <numerusform>%n Einträge entfernen</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing was pasted. This table has no column “%1”.</source>
        <translation>Nichts wurde eingefügt. Diese Tabelle hat keine Spalte „%1“.</translation>
    </message>
    <message>
        <source>Nothing was pasted. Row %1, “%2”: %3</source>
        <translation>Nichts wurde eingefügt. Zeile %1, „%2“: %3</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::KeyGestures</name>
    <message>
        <source>Choose a place with the arrow keys. Space drops the event there, and Esc cancels.</source>
        <translation>Wählen Sie mit den Pfeiltasten einen Platz. Die Leertaste legt dort ab, Esc bricht ab.</translation>
    </message>
    <message>
        <source>%1, %2: free</source>
        <translation>%1, %2: frei</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::Legend</name>
    <message>
        <source>Legend</source>
        <translation>Legende</translation>
    </message>
    <message>
        <source>better</source>
        <translation>besser</translation>
    </message>
    <message>
        <source>the same</source>
        <translation>gleich</translation>
    </message>
    <message>
        <source>worse</source>
        <translation>schlechter</translation>
    </message>
    <message>
        <source>swap</source>
        <translation>Tausch</translation>
    </message>
    <message>
        <source>blocked</source>
        <translation>blockiert</translation>
    </message>
    <message>
        <source>if others change rooms</source>
        <translation>wenn andere den Raum wechseln</translation>
    </message>
    <message>
        <source>Penalty:</source>
        <translation>Strafpunkte:</translation>
    </message>
    <message>
        <source>breaks a rule</source>
        <translation>Regelverstoß</translation>
    </message>
    <message>
        <source>time pinned</source>
        <translation>Zeit fixiert</translation>
    </message>
    <message>
        <source>room pinned</source>
        <translation>Raum fixiert</translation>
    </message>
    <message>
        <source>moved</source>
        <translation>verschoben</translation>
    </message>
    <message>
        <source>among the best</source>
        <translation>unter den besten</translation>
    </message>
    <message>
        <source>break</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>closed</source>
        <translation>gesperrt</translation>
    </message>
    <message>
        <source>disliked</source>
        <translation>ungern</translation>
    </message>
    <message>
        <source>Drop here to unplace</source>
        <translation>Zum Herausnehmen hier ablegen</translation>
    </message>
    <message>
        <source>Drag over times, or click a day, to mark them. Do it again to clear them. Esc ends the painting.</source>
        <translation>Zum Markieren über Zeiten ziehen oder einen Tag anklicken. Ein zweites Mal hebt es auf. Esc beendet das Markieren.</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation>&amp;Suche</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Befehle</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::Manual</name>
    <message>
        <source>Manual, in English</source>
        <translation>Handbuch, auf Englisch</translation>
    </message>
    <message>
        <source>The manual is not installed.</source>
        <translation>Das Handbuch ist nicht installiert.</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::MouseGestures</name>
    <message>
        <source>has a part in %1 of the penalty</source>
        <translation>an %1 der Strafpunkte beteiligt</translation>
    </message>
    <message>
        <source>breaks a rule</source>
        <translation>Regelverstoß</translation>
    </message>
    <message numerus="yes">
        <source>%n seat(s)</source>
        <translation>
            <numerusform>%n Sitz</numerusform>
            <numerusform>%n Sitze</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>slotwise::ui::NoticeBar</name>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
    <message numerus="yes">
        <source>Show %n reason(s)</source>
        <translation>
            <numerusform>%n Grund zeigen</numerusform>
            <numerusform>%n Gründe zeigen</numerusform>
        </translation>
    </message>
    <message>
        <source>Forget this list</source>
        <translation>Liste verwerfen</translation>
    </message>
    <message>
        <source>Why not?</source>
        <translation>Warum nicht?</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ProblemsPanel</name>
    <message>
        <source>Rule</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Wann</translation>
    </message>
    <message>
        <source>Penalty</source>
        <translation>Strafpunkte</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Broken rules</source>
        <translation>Verletzte Regeln</translation>
    </message>
    <message>
        <source>Every event has a place, and every rule holds.</source>
        <translation>Jede Veranstaltung hat einen Platz, und jede Regel ist erfüllt.</translation>
    </message>
    <message>
        <source>The events to blame for a broken rule are listed here.</source>
        <translation>Hier stehen die Veranstaltungen, die eine Regel verletzen.</translation>
    </message>
    <message>
        <source>Impossible</source>
        <translation>Unmöglich</translation>
    </message>
    <message>
        <source>Too few events</source>
        <translation>Zu wenige Veranstaltungen</translation>
    </message>
    <message>
        <source>%1, for %2</source>
        <translation>%1, für %2</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ProjectEditor</name>
    <message>
        <source>Project data</source>
        <translation>Projektdaten</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>S&amp;chließen</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>Woche</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>Semester</translation>
    </message>
    <message>
        <source>Close and &amp;solve</source>
        <translation>Schließen und &amp;lösen</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ResourceChooser</name>
    <message>
        <source>Room</source>
        <translation>Raum</translation>
    </message>
    <message>
        <source>Student</source>
        <translation>Student/in</translation>
    </message>
    <message>
        <source>Teacher</source>
        <translation>Lehrperson</translation>
    </message>
    <message>
        <source>Whose week</source>
        <translation>Wessen Woche</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::RoomsPanel</name>
    <message>
        <source>Room</source>
        <translation>Raum</translation>
    </message>
    <message>
        <source>Seats</source>
        <translation>Sitze</translation>
    </message>
    <message>
        <source>Periods used</source>
        <translation>Auslastung</translation>
    </message>
    <message>
        <source>Seats filled</source>
        <translation>Sitze belegt</translation>
    </message>
    <message>
        <source>Room use</source>
        <translation>Raumnutzung</translation>
    </message>
    <message>
        <source>There are no rooms.</source>
        <translation>Es gibt keine Räume.</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::RuleForm</name>
    <message>
        <source>Must</source>
        <translation>Pflicht</translation>
    </message>
    <message>
        <source>Wish</source>
        <translation>Wunsch</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Stärke</translation>
    </message>
    <message>
        <source>A must is never broken. A wish may be, at a cost.</source>
        <translation>Eine Pflicht wird nie verletzt. Ein Wunsch darf es, kostet dann aber.</translation>
    </message>
    <message>
        <source>weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>The penalty for each time that the wish is missed.</source>
        <translation>Die Strafpunkte für jedes Mal, das der Wunsch unerfüllt bleibt.</translation>
    </message>
    <message>
        <source>Change a rule</source>
        <translation>Regel ändern</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::RulesPage</name>
    <message>
        <source>Re&amp;move</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>Who pays: %1</source>
        <translation>Betroffen: %1</translation>
    </message>
    <message>
        <source>Broken for: %1</source>
        <translation>Verletzt für: %1</translation>
    </message>
    <message>
        <source>As added</source>
        <translation>Wie hinzugefügt</translation>
    </message>
    <message>
        <source>Broken and dearest first</source>
        <translation>Verletzte und teuerste zuerst</translation>
    </message>
    <message>
        <source>Only musts</source>
        <translation>Nur Pflichten</translation>
    </message>
    <message>
        <source>Only wishes</source>
        <translation>Nur Wünsche</translation>
    </message>
    <message>
        <source>Order of the rules</source>
        <translation>Reihenfolge der Regeln</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>Add a rule: type to search</source>
        <translation>Regel hinzufügen: zum Suchen tippen</translation>
    </message>
    <message numerus="yes">
        <source>Remove %n rule(s)</source>
        <translation>
            <numerusform>%n Regel entfernen</numerusform>
            <numerusform>%n Regeln entfernen</numerusform>
        </translation>
    </message>
    <message>
        <source>Type to filter</source>
        <translation>Zum Filtern tippen</translation>
    </message>
    <message>
        <source>No rules here. Add one with the box above.</source>
        <translation>Hier gibt es keine Regeln. Fügen Sie mit dem Feld oben eine hinzu.</translation>
    </message>
    <message>
        <source>Switch a rule on</source>
        <translation>Regel einschalten</translation>
    </message>
    <message>
        <source>Switch a rule off</source>
        <translation>Regel ausschalten</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Stärke</translation>
    </message>
    <message>
        <source>In the timetable now</source>
        <translation>Im jetzigen Plan</translation>
    </message>
    <message>
        <source>switched off</source>
        <translation>ausgeschaltet</translation>
    </message>
    <message>
        <source>holds</source>
        <translation>erfüllt</translation>
    </message>
    <message numerus="yes">
        <source>in %n event(s)</source>
        <translation>
            <numerusform>bei %n Veranstaltung</numerusform>
            <numerusform>bei %n Veranstaltungen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>in %n course(s)</source>
        <translation>
            <numerusform>in %n Kurs</numerusform>
            <numerusform>in %n Kursen</numerusform>
        </translation>
    </message>
    <message>
        <source>broken</source>
        <translation>verletzt</translation>
    </message>
    <message>
        <source>costs %1</source>
        <translation>kostet %1</translation>
    </message>
    <message>
        <source>This rule is about kinds of event. Give some courses a kind first.</source>
        <translation>Diese Regel betrifft Veranstaltungsarten. Geben Sie zuerst einigen Kursen eine Art.</translation>
    </message>
    <message numerus="yes">
        <source>for %n person(s) or group(s)</source>
        <translation>
            <numerusform>für %n Person oder Gruppe</numerusform>
            <numerusform>für %n Personen oder Gruppen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>for %n teacher(s)</source>
        <translation>
            <numerusform>für %n Lehrperson</numerusform>
            <numerusform>für %n Lehrpersonen</numerusform>
        </translation>
    </message>
    <message>
        <source>Closed times: a teacher is not available on %1</source>
        <translation>Gesperrte Zeiten: Eine Lehrperson kann nicht am %1</translation>
    </message>
    <message>
        <source>Breaks: nothing is held at lunch</source>
        <translation>Pausen: In der Mittagspause findet nichts statt</translation>
    </message>
    <message>
        <source>no timetable yet</source>
        <translation>noch kein Plan</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ScopeDialog</name>
    <message>
        <source>The project has none of these.</source>
        <translation>Davon hat das Projekt keine.</translation>
    </message>
    <message>
        <source>Every &amp;teacher</source>
        <translation>Alle &amp;Lehrenden</translation>
    </message>
    <message>
        <source>Every &amp;student</source>
        <translation>Alle &amp;Studierenden</translation>
    </message>
    <message>
        <source>Tick the events in their order. An event must match every tab in which something is ticked.</source>
        <translation>Haken Sie die Veranstaltungen der Reihe nach an. Eine Veranstaltung muss zu jedem Reiter passen, in dem etwas angehakt ist.</translation>
    </message>
    <message>
        <source>An event must match every tab in which something is ticked. With nothing ticked, all do.</source>
        <translation>Eine Veranstaltung muss zu jedem Reiter passen, in dem etwas angehakt ist. Ohne Haken passen alle.</translation>
    </message>
    <message>
        <source>any</source>
        <translation>beliebig</translation>
    </message>
    <message>
        <source>Length in periods:</source>
        <translation>Dauer in Stunden:</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Zeiten</translation>
    </message>
    <message>
        <source>Click or drag over times, or click a day. Do it again to clear them.</source>
        <translation>Klicken oder ziehen Sie über Zeiten, oder klicken Sie einen Tag an. Ein zweites Mal hebt es auf.</translation>
    </message>
    <message>
        <source>Count a &amp;group once for each of its students</source>
        <translation>Eine &amp;Gruppe je Studierenden einmal zählen</translation>
    </message>
    <message>
        <source>Separately for each &amp;course</source>
        <translation>Für jeden &amp;Kurs einzeln</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ScoreBar</name>
    <message>
        <source>Total penalty</source>
        <translation>Strafpunkte gesamt</translation>
    </message>
    <message>
        <source>Progress of the search</source>
        <translation>Fortschritt der Suche</translation>
    </message>
    <message>
        <source>No timetable yet</source>
        <translation>Noch kein Stundenplan</translation>
    </message>
    <message>
        <source>No search is running</source>
        <translation>Es läuft keine Suche</translation>
    </message>
    <message>
        <source>Paused: %1</source>
        <translation>Pausiert: %1</translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation>Wird gestoppt …</translation>
    </message>
    <message>
        <source>Others</source>
        <translation>Übrige</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::SearchCommands</name>
    <message>
        <source>&amp;Solve</source>
        <translation>&amp;Lösen</translation>
    </message>
    <message>
        <source>Single s&amp;tep</source>
        <translation>Einzel&amp;schritt</translation>
    </message>
    <message>
        <source>Make a new timetable from scratch. Pinned events stay.</source>
        <translation>Einen Stundenplan von Grund auf erstellen. Fixiertes bleibt.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Let a paused search make one move.</source>
        <translation>Eine pausierte Suche einen Zug machen lassen.</translation>
    </message>
    <message>
        <source>&amp;Repair, moving as few events as possible</source>
        <translation>&amp;Reparieren, mit möglichst wenigen Verschiebungen</translation>
    </message>
    <message>
        <source>&amp;Improve, moving at most N events…</source>
        <translation>&amp;Verbessern, mit höchstens N Verschiebungen …</translation>
    </message>
    <message>
        <source>Re-optimise &amp;everything unpinned</source>
        <translation>Alles nicht Fixierte &amp;nachoptimieren</translation>
    </message>
    <message>
        <source>Re-optimise</source>
        <translation>Nachoptimieren</translation>
    </message>
    <message>
        <source>Continue from this timetable. Pinned events stay.</source>
        <translation>Von diesem Plan aus weitersuchen. Fixiertes bleibt.</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Reparieren</translation>
    </message>
    <message>
        <source>Fix broken rules and place unplaced events, moving as few as possible.</source>
        <translation>Regelverstöße beheben und fehlende Plätze finden, mit möglichst wenigen Verschiebungen.</translation>
    </message>
    <message>
        <source>&amp;Only move the selected events</source>
        <translation>Nur die &amp;Auswahl verschieben</translation>
    </message>
    <message>
        <source>Search settin&amp;gs…</source>
        <translation>Such&amp;einstellungen …</translation>
    </message>
    <message>
        <source>Res&amp;ume</source>
        <translation>&amp;Weiter</translation>
    </message>
    <message>
        <source>Pa&amp;use</source>
        <translation>&amp;Pause</translation>
    </message>
    <message>
        <source>Sto&amp;p now</source>
        <translation>Sofort st&amp;oppen</translation>
    </message>
    <message>
        <source>Sto&amp;p</source>
        <translation>St&amp;opp</translation>
    </message>
    <message numerus="yes">
        <source>Pins hold %n broken rule(s) in place, which no search can repair.</source>
        <translation>
            <numerusform>Fixierungen halten %n Regelverstoß fest, den keine Suche beheben kann.</numerusform>
            <numerusform>Fixierungen halten %n Regelverstöße fest, die keine Suche beheben kann.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Unpin and continue</source>
        <translation>&amp;Freigeben und fortfahren</translation>
    </message>
    <message>
        <source>&amp;Keep the pins</source>
        <translation>Fixierungen &amp;behalten</translation>
    </message>
    <message>
        <source>Improve</source>
        <translation>Verbessern</translation>
    </message>
    <message>
        <source>The most events that may move:</source>
        <translation>Höchstzahl verschobener Veranstaltungen:</translation>
    </message>
    <message>
        <source>&amp;Why not?…</source>
        <translation>&amp;Warum nicht?…</translation>
    </message>
    <message>
        <source>Find the smallest changes that allow a complete timetable.</source>
        <translation>Die kleinsten Änderungen finden, die einen vollständigen Stundenplan erlauben.</translation>
    </message>
    <message>
        <source>Step from the &amp;beginning</source>
        <translation>Schrittweise von &amp;vorn</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::SearchPanel</name>
    <message>
        <source>Weight = %1 + other wishes</source>
        <translation>Gewicht = %1 + andere Wünsche</translation>
    </message>
    <message>
        <source>Dashed: the hole. Framed: they want it. Purple: it moves.</source>
        <translation>Gestrichelt: Lücke. Umrahmt: Anwärter. Lila: zieht um.</translation>
    </message>
    <message>
        <source>Skip ahead</source>
        <translation>Vorspulen</translation>
    </message>
    <message>
        <source>The step in words</source>
        <translation>Der Schritt in Worten</translation>
    </message>
    <message>
        <source>Let the search run on, and pause it at its next phase or after its next ejection chain.</source>
        <translation>Die Suche weiterlaufen lassen und bei der nächsten Phase oder nach der nächsten Verdrängungskette anhalten.</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Veranstaltung</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Candidate moves, best first</source>
        <translation>Mögliche Züge, der beste zuerst</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Platz</translation>
    </message>
    <message>
        <source>Wishes</source>
        <translation>Wünsche</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>Possible places, lightest first</source>
        <translation>Mögliche Plätze, der leichteste zuerst</translation>
    </message>
    <message>
        <source>%1 from %2</source>
        <translation>%1 ab %2</translation>
    </message>
    <message>
        <source>Tabu</source>
        <translation>Tabu</translation>
    </message>
    <message>
        <source>Moves left</source>
        <translation>Restzüge</translation>
    </message>
    <message>
        <source>Tabu events</source>
        <translation>Veranstaltungen mit Tabu</translation>
    </message>
    <message>
        <source>No event is tabu.</source>
        <translation>Nichts ist tabu.</translation>
    </message>
    <message>
        <source>Watching the search</source>
        <translation>Die Suche beobachten</translation>
    </message>
    <message>
        <source>Press Step to follow the search move by move, or Pause to see what it is choosing from. Click an ejection chain in its chart to play it back.</source>
        <translation>„Schritt“ folgt der Suche Zug um Zug, „Pause“ zeigt, woraus sie wählt. Ein Klick auf eine Verdrängungskette im Diagramm spielt sie ab.</translation>
    </message>
    <message>
        <source>Ejection chain, before step %1 of %2</source>
        <translation>Verdrängungskette, vor Schritt %1 von %2</translation>
    </message>
    <message>
        <source>Ejection chain, at its end</source>
        <translation>Verdrängungskette, am Ende</translation>
    </message>
    <message>
        <source>The chain took the penalty from %1 to %2. Its aim was to reach another kind of timetable, even a worse one. From here the tabu search went on, with no event tabu.</source>
        <translation>Die Kette brachte die Strafpunkte von %1 auf %2. Ihr Ziel war ein andersartiger Plan, auch ein schlechterer. Von hier ging die Tabusuche weiter, ohne dass etwas tabu war.</translation>
    </message>
    <message>
        <source>The grid shows the best timetable so far; Step shows the current one.</source>
        <translation>Das Raster zeigt den bisher besten Plan; „Schritt“ zeigt den aktuellen.</translation>
    </message>
    <message>
        <source>Would leave</source>
        <translation>Verließe</translation>
    </message>
    <message>
        <source>Its best move, to</source>
        <translation>Bester Zug, nach</translation>
    </message>
    <message>
        <source>An event stays tabu until so many others have moved from a place on its day.</source>
        <translation>Eine Veranstaltung bleibt tabu, bis so viele andere einen Platz an ihrem Tag verlassen haben.</translation>
    </message>
    <message>
        <source>The search was stuck, so a chain of moves shakes it. Each fills a free place, the hole.</source>
        <translation>Die Suche steckte fest, also rüttelt eine Kette von Zügen daran. Jeder füllt einen freien Platz, die Lücke.</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::SettingsDialog</name>
    <message>
        <source>Search settings</source>
        <translation>Sucheinstellungen</translation>
    </message>
    <message>
        <source>Every core</source>
        <translation>Alle Kerne</translation>
    </message>
    <message>
        <source>Random &amp;seed:</source>
        <translation>Zufalls&amp;startwert:</translation>
    </message>
    <message>
        <source>&amp;Threads:</source>
        <translation>&amp;Threads:</translation>
    </message>
    <message>
        <source>&amp;Reset to the paper&apos;s values</source>
        <translation>Auf die Werte des Artikels &amp;zurücksetzen</translation>
    </message>
    <message>
        <source>The annealing needs no settings: it finds its own temperatures.</source>
        <translation>Die Abkühlung braucht keine Einstellungen: Sie findet ihre Temperaturen selbst.</translation>
    </message>
    <message>
        <source>Tabu search, after Arntzen and Løkketangen</source>
        <translation>Tabusuche nach Arntzen und Løkketangen</translation>
    </message>
    <message>
        <source>A lowest or shortest value must not be above its highest or longest.</source>
        <translation>Ein kleinster oder kürzester Wert darf nicht über dem größten oder längsten liegen.</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::StartPage</name>
    <message>
        <source>Course timetables that students and teachers can live with.</source>
        <translation>Stundenpläne, mit denen Studierende und Lehrende leben können.</translation>
    </message>
    <message>
        <source>Try the sample</source>
        <translation>Beispiel ausprobieren</translation>
    </message>
    <message>
        <source>Import spreadsheets</source>
        <translation>Tabellen importieren</translation>
    </message>
    <message>
        <source>Open a file</source>
        <translation>Datei öffnen</translation>
    </message>
    <message>
        <source>Start from nothing</source>
        <translation>Leer beginnen</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Zuletzt geöffnete Dateien</translation>
    </message>
    <message>
        <source>Watch an invented faculty with labs, groups and rules being solved.</source>
        <translation>Sehen Sie zu, wie eine erfundene Fakultät mit Laboren, Gruppen und Regeln geplant wird.</translation>
    </message>
    <message>
        <source>Try the competition sample</source>
        <translation>Wettbewerbsbeispiel ausprobieren</translation>
    </message>
    <message>
        <source>400 events in the style of the timetabling competitions.</source>
        <translation>400 Veranstaltungen im Stil der Stundenplan-Wettbewerbe.</translation>
    </message>
    <message>
        <source>Start from your tables of courses and rooms, or of enrolments.</source>
        <translation>Beginnen Sie mit Ihren Tabellen der Kurse und Räume oder der Belegungen.</translation>
    </message>
    <message>
        <source>A Slotwise project, a FET file, or a competition instance.</source>
        <translation>Ein Slotwise-Projekt, eine FET-Datei oder eine Wettbewerbsinstanz.</translation>
    </message>
    <message>
        <source>Type in courses, groups and rooms.</source>
        <translation>Kurse, Gruppen und Räume eintippen.</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::StudentsPanel</name>
    <message>
        <source>Number of students with each penalty</source>
        <translation>Zahl der Studierenden je Strafpunktzahl</translation>
    </message>
    <message>
        <source>Worst-off students</source>
        <translation>Am stärksten Betroffene</translation>
    </message>
    <message>
        <source>Penalty</source>
        <translation>Strafpunkte</translation>
    </message>
    <message>
        <source>No student has any penalty.</source>
        <translation>Niemand hat Strafpunkte.</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::TermFields</name>
    <message>
        <source>Time zone</source>
        <translation>Zeitzone</translation>
    </message>
    <message>
        <source>First day of term:</source>
        <translation>Erster Tag des Semesters:</translation>
    </message>
    <message>
        <source>Last day of term:</source>
        <translation>Letzter Tag des Semesters:</translation>
    </message>
    <message>
        <source>Time zone:</source>
        <translation>Zeitzone:</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::TermPage</name>
    <message>
        <source>For printing and calendars</source>
        <translation>Für Druck und Kalender</translation>
    </message>
    <message>
        <source>Title:</source>
        <translation>Titel:</translation>
    </message>
    <message>
        <source>Change the title</source>
        <translation>Titel ändern</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Type to add…</source>
        <translation>Neu: hier tippen …</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Erster Tag</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Letzter Tag</translation>
    </message>
    <message>
        <source>Holidays</source>
        <translation>Ferien</translation>
    </message>
    <message>
        <source>Re&amp;move</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>Calendars leave these days out. Write dates as 2027-01-18.</source>
        <translation>Kalender lassen diese Tage aus. Schreiben Sie Daten wie 2027-01-18.</translation>
    </message>
    <message>
        <source>Change the holidays</source>
        <translation>Ferien ändern</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::TimetableArea</name>
    <message>
        <source>Best so far</source>
        <translation>Bisher bester</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Aktueller</translation>
    </message>
    <message>
        <source>Timetable shown during a search</source>
        <translation>Während einer Suche gezeigter Plan</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::UnplacedList</name>
    <message>
        <source>Unplaced</source>
        <translation>Ohne Platz</translation>
    </message>
    <message>
        <source>Seats</source>
        <translation>Sitze</translation>
    </message>
    <message>
        <source>Periods</source>
        <translation>Stunden</translation>
    </message>
    <message>
        <source>Unplaced events</source>
        <translation>Veranstaltungen ohne Platz</translation>
    </message>
    <message>
        <source>None of them has that in its name, teachers or groups.</source>
        <translation>Keine davon hat das im Namen, bei den Lehrenden oder den Gruppen.</translation>
    </message>
    <message>
        <source>Search the unplaced events</source>
        <translation>Veranstaltungen ohne Platz durchsuchen</translation>
    </message>
    <message numerus="yes">
        <source>Search %n unplaced event(s)</source>
        <translation>
            <numerusform>%n ohne Platz durchsuchen</numerusform>
            <numerusform>%n ohne Platz durchsuchen</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ViewBar</name>
    <message>
        <source>%1 (room)</source>
        <translation>%1 (Raum)</translation>
    </message>
    <message>
        <source>%1 (student)</source>
        <translation>%1 (Student/in)</translation>
    </message>
    <message>
        <source>%1 (teacher)</source>
        <translation>%1 (Lehrperson)</translation>
    </message>
    <message>
        <source>%1 (group)</source>
        <translation>%1 (Gruppe)</translation>
    </message>
    <message>
        <source>Colour by course</source>
        <translation>Farbe nach Kurs</translation>
    </message>
    <message>
        <source>Colour by kind</source>
        <translation>Farbe nach Art</translation>
    </message>
    <message>
        <source>Colour by teacher</source>
        <translation>Farbe nach Lehrperson</translation>
    </message>
    <message>
        <source>Colour by penalty</source>
        <translation>Farbe nach Strafpunkten</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Farben</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>All rooms, teachers or groups</source>
        <translation>Alle Räume, Lehrenden oder Gruppen</translation>
    </message>
    <message>
        <source>Weeks</source>
        <translation>Wochen</translation>
    </message>
    <message>
        <source>The weeks of up to four groups, teachers, rooms or students</source>
        <translation>Die Wochen von bis zu vier Gruppen, Lehrenden, Räumen oder Studierenden</translation>
    </message>
    <message>
        <source>Rooms</source>
        <translation>Räume</translation>
    </message>
    <message>
        <source>Teachers</source>
        <translation>Lehrende</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Gruppen</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Days shown</source>
        <translation>Gezeigte Tage</translation>
    </message>
    <message>
        <source>%1 (building)</source>
        <translation>%1 (Gebäude)</translation>
    </message>
    <message>
        <source>%1 (course)</source>
        <translation>%1 (Kurs)</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Alles</translation>
    </message>
    <message>
        <source>Narrow to a building, group, teacher or course</source>
        <translation>Auf ein Gebäude, eine Gruppe, eine Lehrperson oder einen Kurs eingrenzen</translation>
    </message>
    <message>
        <source>Whose week</source>
        <translation>Wessen Woche</translation>
    </message>
    <message>
        <source>Close this week</source>
        <translation>Diese Woche schließen</translation>
    </message>
    <message>
        <source>Show one more week</source>
        <translation>Eine weitere Woche zeigen</translation>
    </message>
    <message>
        <source>Move events</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Paint closed times</source>
        <translation>Zeiten sperren</translation>
    </message>
    <message>
        <source>Paint disliked times</source>
        <translation>Unerwünschte Zeiten</translation>
    </message>
    <message>
        <source>What dragging in a week does</source>
        <translation>Was Ziehen in einer Woche bewirkt</translation>
    </message>
    <message>
        <source>Whole week</source>
        <translation>Ganze Woche</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ViewCommands</name>
    <message>
        <source>Zoom &amp;in</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>&amp;Charts</source>
        <translation>D&amp;iagramme</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>&amp;Bereiche</translation>
    </message>
    <message>
        <source>&amp;Reset the layout</source>
        <translation>Anordnung &amp;zurücksetzen</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Farbschema</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>O&amp;verview</source>
        <translation>Übe&amp;rsicht</translation>
    </message>
    <message>
        <source>&amp;Weeks</source>
        <translation>&amp;Wochen</translation>
    </message>
    <message>
        <source>&amp;Usual size</source>
        <translation>&amp;Normale Größe</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::WeekPage</name>
    <message>
        <source>Teaching days</source>
        <translation>Unterrichtstage</translation>
    </message>
    <message>
        <source>Starts</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Periods</source>
        <translation>Stunden</translation>
    </message>
    <message>
        <source>Periods a day:</source>
        <translation>Stunden pro Tag:</translation>
    </message>
    <message>
        <source>Change the week</source>
        <translation>Woche ändern</translation>
    </message>
    <message>
        <source>Breaks</source>
        <translation>Pausen</translation>
    </message>
    <message>
        <source>break</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Weeks in the cycle:</source>
        <translation>Wochen im Zyklus:</translation>
    </message>
    <message>
        <source>Days:</source>
        <translation>Tage:</translation>
    </message>
    <message>
        <source>Day %1</source>
        <translation>Tag %1</translation>
    </message>
    <message>
        <source>Tick the weekdays above, or give the day a label first.</source>
        <translation>Haken Sie oben die Wochentage an, oder geben Sie dem Tag zuerst einen Namen.</translation>
    </message>
    <message>
        <source>Weekday</source>
        <translation>Wochentag</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>First start:</source>
        <translation>Erster Beginn:</translation>
    </message>
    <message>
        <source>Length of a period:</source>
        <translation>Dauer einer Stunde:</translation>
    </message>
    <message>
        <source>Pause between:</source>
        <translation>Pause dazwischen:</translation>
    </message>
    <message>
        <source> min</source>
        <translation> Min.</translation>
    </message>
    <message>
        <source>Change the breaks</source>
        <translation>Pausen ändern</translation>
    </message>
    <message>
        <source>Nothing is held in a break. For lunch, click its time at the left.</source>
        <translation>In einer Pause findet nichts statt. Für die Mittagspause klicken Sie links auf ihre Zeit.</translation>
    </message>
    <message>
        <source>These periods have no times yet. Set the first start or the length above.</source>
        <translation>Diese Stunden haben noch keine Uhrzeiten. Legen Sie oben den ersten Beginn oder die Dauer fest.</translation>
    </message>
    <message>
        <source>When a time changes, the later periods move along. A gap as long as a period becomes a break.</source>
        <translation>Ändert sich eine Zeit, rücken die späteren Stunden nach. Eine Lücke von der Länge einer Stunde wird zur Pause.</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::WhyDialog</name>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Stopp</translation>
    </message>
    <message>
        <source>Why not?</source>
        <translation>Warum nicht?</translation>
    </message>
    <message>
        <source>Time used</source>
        <translation>Verbrauchte Zeit</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Each remedy comes with a complete timetable, and Apply takes both as one undo step. Re-optimise afterwards to meet the wishes.</source>
        <translation>Zu jedem Ausweg gehört ein vollständiger Stundenplan; „Anwenden“ übernimmt beides als einen Schritt, der sich rückgängig machen lässt. Danach nachoptimieren, um die Wünsche zu erfüllen.</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Anwenden</translation>
    </message>
    <message>
        <source>Apply a remedy</source>
        <translation>Ausweg anwenden</translation>
    </message>
    <message>
        <source>A must that gives way for some people is split, and lists the others by name.</source>
        <translation>Eine Pflicht, die für einige nachgibt, wird geteilt und nennt die übrigen beim Namen.</translation>
    </message>
    <message>
        <source>Applied: %1</source>
        <translation>Angewendet: %1</translation>
    </message>
    <message numerus="yes">
        <source>%n event(s) would move.</source>
        <translation>
            <numerusform>%n Veranstaltung würde verschoben.</numerusform>
            <numerusform>%n Veranstaltungen würden verschoben.</numerusform>
        </translation>
    </message>
    <message>
        <source>Any one of these remedies is enough.</source>
        <translation>Einer dieser Auswege genügt.</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::Workbench</name>
    <message>
        <source>Solve</source>
        <translation>Lösen</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Reparieren</translation>
    </message>
    <message>
        <source>Improve</source>
        <translation>Verbessern</translation>
    </message>
    <message>
        <source>Re-optimise</source>
        <translation>Nachoptimieren</translation>
    </message>
    <message>
        <source>The search failed: %1</source>
        <translation>Die Suche ist fehlgeschlagen: %1</translation>
    </message>
    <message>
        <source>The search could not fix everything: %1.</source>
        <translation>Die Suche konnte nicht alles beheben: %1.</translation>
    </message>
    <message>
        <source>Show what is left</source>
        <translation>Offenes zeigen</translation>
    </message>
    <message>
        <source>To publish it, choose File → Export or Print.</source>
        <translation>Zum Veröffentlichen: Datei → Exportieren oder Drucken.</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::Workspace</name>
    <message>
        <source>Event</source>
        <translation>Veranstaltung</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Students</source>
        <translation>Studierende</translation>
    </message>
    <message>
        <source>Room use</source>
        <translation>Raumnutzung</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suche</translation>
    </message>
</context>
</TS>
