<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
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
        <source>Penalty %1: %2 in the last period, %3 for three classes in a row, %4 for only one class in a day.</source>
        <translation>Strafpunkte %1: %2 in der letzten Stunde, %3 für drei Stunden in Folge, %4 für nur eine Stunde am Tag.</translation>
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
        <source>import needs --enrolments and --rooms, or a workbook that has both</source>
        <translation>import braucht --enrolments und --rooms oder eine Arbeitsmappe mit beidem</translation>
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
        <source>the extension names no format; use .slotwise, .sln, .tim, .csv, .xlsx, .html, .pdf or .ics</source>
        <translation>die Endung nennt kein Format; verwenden Sie .slotwise, .sln, .tim, .csv, .xlsx, .html, .pdf oder .ics</translation>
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
        <source>the project has no students</source>
        <translation>das Projekt hat keine Studierenden</translation>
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
        <source>Duration (not supported yet)</source>
        <translation>Dauer (noch nicht unterstützt)</translation>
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
        <source>The column “%1” gives a duration, which is not supported yet: every event takes one period.</source>
        <translation>Die Spalte „%1“ nennt eine Dauer, was noch nicht unterstützt wird: Jede Veranstaltung belegt eine Stunde.</translation>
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
        <source>the column “%1” holds the spreadsheet error %2</source>
        <translation>die Spalte „%1“ enthält den Tabellenfehler %2</translation>
    </message>
    <message>
        <source>found “%1” under “%2”; expected yes or no</source>
        <translation>„%1“ unter „%2“ gefunden; erwartet wird Ja oder Nein</translation>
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
        <source>No time slot is open to %1: each is closed to it, to a teacher or to its rooms.</source>
        <translation>Für %1 ist keine Zeit frei: Jede ist für sie, eine Lehrperson oder ihre Räume gesperrt.</translation>
    </message>
    <message numerus="yes">
        <source>%1 events (%2) can only use %3, with %n open place(s) in all.</source>
        <translation>
            <numerusform>%1 Veranstaltungen (%2) können nur %3 nutzen, mit insgesamt %n offenen Platz.</numerusform>
            <numerusform>%1 Veranstaltungen (%2) können nur %3 nutzen, mit insgesamt %n offenen Plätzen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Too many events for %1: %2 of them (%3) must share %n open time slot(s).</source>
        <translation>
            <numerusform>Zu viele Veranstaltungen für %1: %2 davon (%3) müssen sich %n offene Zeit teilen.</numerusform>
            <numerusform>Zu viele Veranstaltungen für %1: %2 davon (%3) müssen sich %n offene Zeiten teilen.</numerusform>
        </translation>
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
        <source>Wrong order</source>
        <translation>Falsche Reihenfolge</translation>
    </message>
    <message>
        <source>Unplaced</source>
        <translation>Ohne Platz</translation>
    </message>
    <message>
        <source>Class in the last period</source>
        <translation>In der letzten Stunde</translation>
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
        <source>Impossible</source>
        <translation>Unmöglich</translation>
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
        <source>must come before %1</source>
        <translation>muss vor %1 liegen</translation>
    </message>
    <message>
        <source>must come after %1</source>
        <translation>muss nach %1 liegen</translation>
    </message>
    <message>
        <source>closed to the event or its teachers</source>
        <translation>für die Veranstaltung oder ihre Lehrenden gesperrt</translation>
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
        <source>%1 has %2 in the last period</source>
        <translation>%1 hat %2 in der letzten Stunde</translation>
    </message>
    <message>
        <source>%1 has %2 in a row</source>
        <translation>%1 hat %2 in Folge</translation>
    </message>
    <message>
        <source>%1 comes in only for %2</source>
        <translation>%1 kommt nur für %2</translation>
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
        <source>this is not a text file; expected CSV, TSV or .xlsx</source>
        <translation>dies ist keine Textdatei; erwartet wird CSV, TSV oder .xlsx</translation>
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
        <source>this is not an .xlsx workbook, or it is damaged</source>
        <translation>dies ist keine .xlsx-Arbeitsmappe, oder sie ist beschädigt</translation>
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
        <source>weights other than 1</source>
        <translation>andere Gewichte als 1</translation>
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
        <source>orderings</source>
        <translation>Reihenfolgen</translation>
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
        <source>the week needs at least one day, and each weekday at most once</source>
        <translation>die Woche braucht mindestens einen Tag und jeden Wochentag höchstens einmal</translation>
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
    <message numerus="yes">
        <source>%n broken rule(s)</source>
        <translation>
            <numerusform>%n Regelverstoß</numerusform>
            <numerusform>%n Regelverstöße</numerusform>
        </translation>
    </message>
    <message>
        <source>Complete, no rule broken</source>
        <translation>Vollständig, kein Regelverstoß</translation>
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
        <source>How inconvenient the timetable is for students; lower is better.</source>
        <translation>Die Nachteile für Studierende; weniger ist besser.</translation>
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
        <source>Filled while the tabu search runs.</source>
        <translation>Füllt sich während der Tabusuche.</translation>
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
        <source>Filled when the tabu search gets stuck.</source>
        <translation>Füllt sich, wenn die Tabusuche feststeckt.</translation>
    </message>
    <message>
        <source>Filled while the annealing runs.</source>
        <translation>Füllt sich während der Abkühlung.</translation>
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
        <source>Event %1</source>
        <translation>Veranstaltung %1</translation>
    </message>
    <message>
        <source>Rooms</source>
        <translation>Räume</translation>
    </message>
    <message>
        <source>Room %1</source>
        <translation>Raum %1</translation>
    </message>
    <message>
        <source>Teachers</source>
        <translation>Lehrende</translation>
    </message>
    <message>
        <source>Teacher %1</source>
        <translation>Lehrperson %1</translation>
    </message>
    <message>
        <source>Student %1</source>
        <translation>Student/in %1</translation>
    </message>
    <message>
        <source>Feature %1</source>
        <translation>Merkmal %1</translation>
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
        <source>Move it, swap it, or put it in the tray. Esc cancels.</source>
        <translation>Verschieben, tauschen oder in die Ablage legen. Esc bricht ab.</translation>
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
        <source>Click a day, a time or a room</source>
        <translation>Tag, Zeit oder Raum anklicken</translation>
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
        <source>Select the room, or the day.</source>
        <translation>Den Raum oder den Tag auswählen.</translation>
    </message>
    <message>
        <source>Go to the next event in a double-booked room.</source>
        <translation>Zur nächsten Veranstaltung eines doppelt belegten Raums gehen.</translation>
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
        <source>They shake a stuck search. Click one to see its path.</source>
        <translation>Sie rütteln die Suche frei. Ein Klick zeigt den Weg.</translation>
    </message>
    <message>
        <source>As it cools, fewer moves pass and fewer events float.</source>
        <translation>Je kälter, desto weniger Züge und Schwebendes.</translation>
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
    <message numerus="yes">
        <source>%n event(s) lost their place, and went to the tray.</source>
        <translation>
            <numerusform>%n Veranstaltung hat ihren Platz verloren und liegt in der Ablage.</numerusform>
            <numerusform>%n Veranstaltungen haben ihren Platz verloren und liegen in der Ablage.</numerusform>
        </translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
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
        <source>Export as a pi&amp;cture…</source>
        <translation>Als &amp;Bild exportieren …</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>PNG-Bild (*.png)</translation>
    </message>
    <message>
        <source>Export the &amp;figures…</source>
        <translation>&amp;Zahlen exportieren …</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV-Tabelle (*.csv)</translation>
    </message>
    <message>
        <source>The numbers in the grid are its steps. Click the chain again to hide them.</source>
        <translation>Die Zahlen im Raster sind ihre Schritte. Ein weiterer Klick auf die Kette blendet sie aus.</translation>
    </message>
    <message>
        <source>Export the charts</source>
        <translation>Diagramme exportieren</translation>
    </message>
    <message>
        <source>Writing the file…</source>
        <translation>Datei wird geschrieben …</translation>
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
        <source>Move to the tra&amp;y</source>
        <translation>In die A&amp;blage</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Wiederholen: %1</translation>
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
        <source>Suggestion: point to preview, click to apply</source>
        <translation>Vorschlag: zeigen zur Vorschau, Klick übernimmt</translation>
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
        <source>Click an event to see its students, its needs and the rules that it breaks.</source>
        <translation>Klicken Sie auf eine Veranstaltung, um Studierende, Bedarf und Regelverstöße zu sehen.</translation>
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
</context>
<context>
    <name>slotwise::ui::ExportDialog</name>
    <message>
        <source>A file for &amp;each, in a new folder</source>
        <translation>&amp;Je eine Datei, in einem neuen Ordner</translation>
    </message>
    <message>
        <source>Leave out what it cannot hold: %1</source>
        <translation>Weglassen, was nicht hineinpasst: %1</translation>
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
        <source>The project has none of these.</source>
        <translation>Davon hat das Projekt keine.</translation>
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
        <source>&amp;Load timetable (.sln)…</source>
        <translation>Stundenplan &amp;laden (.sln) …</translation>
    </message>
    <message>
        <source>Load a timetable</source>
        <translation>Stundenplan laden</translation>
    </message>
    <message>
        <source>Save &amp;timetable (.sln)…</source>
        <translation>Stunden&amp;plan speichern (.sln) …</translation>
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
        <source>Projects, instances and tables (*.slotwise *.tim *.sln *.csv *.tsv *.xlsx);;All files (*)</source>
        <translation>Projekte, Instanzen und Tabellen (*.slotwise *.tim *.sln *.csv *.tsv *.xlsx);;Alle Dateien (*)</translation>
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
        <source>The timetable still works with the new enrolments.</source>
        <translation>Der Stundenplan passt auch mit den neuen Belegungen.</translation>
    </message>
    <message>
        <source>With the new enrolments: %1.</source>
        <translation>Mit den neuen Belegungen: %1.</translation>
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
</context>
<context>
    <name>slotwise::ui::FilteredList</name>
    <message>
        <source>Type to filter</source>
        <translation>Zum Filtern tippen</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::Finder</name>
    <message>
        <source>Find an event, room or person</source>
        <translation>Nach Namen suchen</translation>
    </message>
    <message>
        <source>%1 (event)</source>
        <translation>%1 (Veranstaltung)</translation>
    </message>
    <message>
        <source>%1 (room)</source>
        <translation>%1 (Raum)</translation>
    </message>
    <message>
        <source>%1 (teacher)</source>
        <translation>%1 (Lehrperson)</translation>
    </message>
    <message>
        <source>%1 (student)</source>
        <translation>%1 (Student/in)</translation>
    </message>
    <message>
        <source>Nothing has that name.</source>
        <translation>Nichts heißt so.</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::GridView</name>
    <message>
        <source>Room</source>
        <translation>Raum</translation>
    </message>
    <message>
        <source>Seats</source>
        <translation>Sitze</translation>
    </message>
    <message>
        <source>There are no rooms yet. Add rooms and events under Edit → Project data, or import spreadsheets.</source>
        <translation>Es gibt noch keine Räume. Legen Sie Räume und Veranstaltungen unter Bearbeiten → Projektdaten an oder importieren Sie Tabellen.</translation>
    </message>
    <message>
        <source>Timetable: rooms by time slots</source>
        <translation>Stundenplan: Räume und Zeiten</translation>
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
        <source>Marks on the grid how two selected rows differ, or how one differs from the timetable on show.</source>
        <translation>Markiert im Raster, wie sich zwei gewählte Zeilen unterscheiden oder eine vom gezeigten Plan.</translation>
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
        <source>Events</source>
        <translation>Veranstaltungen</translation>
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
        <source>CSV, TSV or .xlsx files, as your student system exports them. One workbook may hold all three.</source>
        <translation>CSV-, TSV- oder .xlsx-Dateien, wie Ihr Campussystem sie exportiert. Eine Arbeitsmappe darf alle drei enthalten.</translation>
    </message>
    <message>
        <source>Who takes which course: a row for each enrolment or each student, or a table of ticks.</source>
        <translation>Wer was belegt: eine Zeile je Belegung oder Person, oder eine Tabelle mit Kreuzen.</translation>
    </message>
    <message>
        <source>Each room&apos;s name and capacity, and any features that it has.</source>
        <translation>Name und Kapazität jedes Raums und gegebenenfalls seine Ausstattung.</translation>
    </message>
    <message>
        <source>Optional: each course&apos;s teachers, needed features and meetings per week.</source>
        <translation>Optional: Lehrende, nötige Ausstattung und Termine pro Woche je Kurs.</translation>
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
        <source>Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)</source>
        <translation>Tabellen (*.csv *.tsv *.txt *.xlsx);;Alle Dateien (*)</translation>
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
</context>
<context>
    <name>slotwise::ui::ImportWizard</name>
    <message>
        <source>What was read</source>
        <translation>Was gelesen wurde</translation>
    </message>
    <message>
        <source>Importing…</source>
        <translation>Wird importiert …</translation>
    </message>
    <message>
        <source>Nothing was imported. Go back to correct it.</source>
        <translation>Nichts wurde importiert. Gehen Sie zum Korrigieren zurück.</translation>
    </message>
    <message>
        <source>The timetable with the new enrolments:</source>
        <translation>Der Stundenplan mit den neuen Belegungen:</translation>
    </message>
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
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Rename to %1</source>
        <translation>In %1 umbenennen</translation>
    </message>
    <message>
        <source>None yet. Press Add.</source>
        <translation>Noch keine. Drücken Sie Hinzufügen.</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Hinzufügen</translation>
    </message>
    <message>
        <source>Double-click to edit.</source>
        <translation>Zum Ändern doppelklicken.</translation>
    </message>
    <message>
        <source>Change %1: %2</source>
        <translation>%1 ändern: %2</translation>
    </message>
    <message>
        <source>Add some under “%1” first.</source>
        <translation>Legen Sie zuerst unter „%1“ etwas an.</translation>
    </message>
    <message>
        <source>Click or drag over times to close them, and again to open them.</source>
        <translation>Klicken oder ziehen Sie über Zeiten, um sie zu sperren oder wieder freizugeben.</translation>
    </message>
    <message>
        <source>Closed times</source>
        <translation>Gesperrte Zeiten</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>%1 hinzufügen</translation>
    </message>
    <message numerus="yes">
        <source>Remove %n item(s)</source>
        <translation>
            <numerusform>%n Eintrag entfernen</numerusform>
            <numerusform>%n Einträge entfernen</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>slotwise::ui::KeyGestures</name>
    <message>
        <source>%1: free</source>
        <translation>%1: frei</translation>
    </message>
    <message>
        <source>Choose a place with the arrow keys. Space drops the event there, and Esc cancels.</source>
        <translation>Wählen Sie mit den Pfeiltasten einen Platz. Die Leertaste legt dort ab, Esc bricht ab.</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::Legend</name>
    <message>
        <source>Legend</source>
        <translation>Legende</translation>
    </message>
    <message>
        <source>If dropped:</source>
        <translation>Beim Ablegen:</translation>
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
    <name>slotwise::ui::MethodBar</name>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>The method of the next search. Automatic gives the best timetables: a short tabu search, then annealing.</source>
        <translation>Das Verfahren der nächsten Suche. Automatisch liefert die besten Pläne: eine kurze Tabusuche, dann simulierte Abkühlung.</translation>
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
        <source>No rule is broken, and no student is inconvenienced.</source>
        <translation>Keine Regel ist verletzt, und niemand hat Nachteile.</translation>
    </message>
    <message>
        <source>Long lists are cut off after %1 rows.</source>
        <translation>Lange Listen enden nach %1 Zeilen.</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ProjectEditor</name>
    <message>
        <source>Project data</source>
        <translation>Projektdaten</translation>
    </message>
    <message>
        <source>Week and term</source>
        <translation>Woche und Semester</translation>
    </message>
    <message>
        <source>Weights and orderings</source>
        <translation>Gewichte und Reihenfolgen</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>S&amp;chließen</translation>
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
    <name>slotwise::ui::RulesPage</name>
    <message>
        <source>Penalty points, for each student and each time</source>
        <translation>Strafpunkte, je Person und Fall</translation>
    </message>
    <message>
        <source>Change a weight</source>
        <translation>Gewicht ändern</translation>
    </message>
    <message>
        <source>Earlier event</source>
        <translation>Frühere Veranstaltung</translation>
    </message>
    <message>
        <source>Later event</source>
        <translation>Spätere Veranstaltung</translation>
    </message>
    <message>
        <source>Orderings</source>
        <translation>Reihenfolgen</translation>
    </message>
    <message>
        <source>No event has to come before another.</source>
        <translation>Keine Veranstaltung muss vor einer anderen liegen.</translation>
    </message>
    <message>
        <source>Re&amp;move</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>Remove an ordering</source>
        <translation>Reihenfolge entfernen</translation>
    </message>
    <message>
        <source>comes before</source>
        <translation>liegt vor</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Hinzufügen</translation>
    </message>
    <message>
        <source>Choose two different events.</source>
        <translation>Wählen Sie zwei verschiedene Veranstaltungen.</translation>
    </message>
    <message>
        <source>Add an ordering</source>
        <translation>Reihenfolge hinzufügen</translation>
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
        <source>Construction weights w1 to w5:</source>
        <translation>Aufbaugewichte w1 bis w5:</translation>
    </message>
    <message>
        <source>Construction restarts:</source>
        <translation>Neustarts des Aufbaus:</translation>
    </message>
    <message>
        <source>First basic tenure Tb:</source>
        <translation>Erste Basisdauer Tb:</translation>
    </message>
    <message>
        <source>Later Tb, lowest and highest:</source>
        <translation>Spätere Tb, kleinste und größte:</translation>
    </message>
    <message>
        <source>Factor in Tp:</source>
        <translation>Faktor in Tp:</translation>
    </message>
    <message>
        <source>Most Td, in multiples of Tb:</source>
        <translation>Größte Td, als Vielfaches von Tb:</translation>
    </message>
    <message>
        <source>Most random addition to Td:</source>
        <translation>Größter Zufallszuschlag auf Td:</translation>
    </message>
    <message>
        <source>Frequency penalty and its growth:</source>
        <translation>Häufigkeitsstrafe und ihr Wachstum:</translation>
    </message>
    <message>
        <source>Chance of taking a move:</source>
        <translation>Wahrscheinlichkeit, einen Zug zu nehmen:</translation>
    </message>
    <message>
        <source>Idle moves before a chain:</source>
        <translation>Erfolglose Züge vor einer Kette:</translation>
    </message>
    <message>
        <source>Chain length, shortest and longest:</source>
        <translation>Kettenlänge, kürzeste und längste:</translation>
    </message>
    <message>
        <source>Tenure within a chain:</source>
        <translation>Tabudauer in einer Kette:</translation>
    </message>
    <message>
        <source>A lowest or shortest value must not be above its highest or longest.</source>
        <translation>Ein kleinster oder kürzester Wert darf nicht über dem größten oder längsten liegen.</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::SlotPicker</name>
    <message>
        <source>Closed times</source>
        <translation>Gesperrte Zeiten</translation>
    </message>
    <message>
        <source>closed</source>
        <translation>gesperrt</translation>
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
        <source>Watch an invented faculty of 400 events being solved.</source>
        <translation>Zusehen, wie eine erfundene Fakultät mit 400 Veranstaltungen geplant wird.</translation>
    </message>
    <message>
        <source>Import spreadsheets</source>
        <translation>Tabellen importieren</translation>
    </message>
    <message>
        <source>Start from your enrolments and rooms, in CSV or Excel files.</source>
        <translation>Mit Ihren Belegungen und Räumen beginnen, aus CSV- oder Excel-Dateien.</translation>
    </message>
    <message>
        <source>Open a file</source>
        <translation>Datei öffnen</translation>
    </message>
    <message>
        <source>A Slotwise project, or a competition instance (.tim).</source>
        <translation>Ein Slotwise-Projekt oder eine Wettbewerbsinstanz (.tim).</translation>
    </message>
    <message>
        <source>Start from nothing</source>
        <translation>Leer beginnen</translation>
    </message>
    <message>
        <source>Type in rooms, events and students.</source>
        <translation>Räume, Veranstaltungen und Studierende eintippen.</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Zuletzt geöffnete Dateien</translation>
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
    <name>slotwise::ui::SubjectChooser</name>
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
    <name>slotwise::ui::TimeChart</name>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::TimetableArea</name>
    <message>
        <source>Unplaced: %1</source>
        <translation>Ohne Platz: %1</translation>
    </message>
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
    <name>slotwise::ui::Tray</name>
    <message>
        <source>Unplaced events</source>
        <translation>Veranstaltungen ohne Platz</translation>
    </message>
    <message>
        <source>None. Drag an event here to take it out of the timetable.</source>
        <translation>Keine. Ziehen Sie eine Veranstaltung hierher, um sie aus dem Plan zu nehmen.</translation>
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
        <source>&amp;Fit the week</source>
        <translation>&amp;Woche einpassen</translation>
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
</context>
<context>
    <name>slotwise::ui::WeekPage</name>
    <message>
        <source>Teaching days</source>
        <translation>Unterrichtstage</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Stunde</translation>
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
        <source>Double-click a time to change it. Later periods shift along if they must.</source>
        <translation>Zum Ändern auf eine Uhrzeit doppelklicken. Spätere Stunden rücken bei Bedarf nach.</translation>
    </message>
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
        <source>Change the term</source>
        <translation>Semester ändern</translation>
    </message>
    <message>
        <source>Change the week</source>
        <translation>Woche ändern</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::WeekPanel</name>
    <message>
        <source>Week</source>
        <translation>Woche</translation>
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
        <source>The project has none of these.</source>
        <translation>Davon hat das Projekt keine.</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Gesperrt</translation>
    </message>
    <message>
        <source>penalty %1</source>
        <translation>Strafpunkte %1</translation>
    </message>
    <message>
        <source>unplaced: %1</source>
        <translation>ohne Platz: %1</translation>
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
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Tabu search (the paper)</source>
        <translation>Tabusuche (der Artikel)</translation>
    </message>
    <message>
        <source>Annealing</source>
        <translation>Abkühlung</translation>
    </message>
    <message>
        <source>The search failed: %1</source>
        <translation>Die Suche ist fehlgeschlagen: %1</translation>
    </message>
    <message>
        <source>%1: %2, seed %3</source>
        <translation>%1: %2, Startwert %3</translation>
    </message>
    <message>
        <source>The search could not fix everything: %1.</source>
        <translation>Die Suche konnte nicht alles beheben: %1.</translation>
    </message>
    <message>
        <source>Show why</source>
        <translation>Gründe zeigen</translation>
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
        <source>Week</source>
        <translation>Woche</translation>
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
</context>
</TS>
