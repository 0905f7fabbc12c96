<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="nb">
<context>
    <name>slotwise::Text</name>
    <message>
        <source>Still to be fixed:</source>
        <translation>Gjenstår å rette:</translation>
    </message>
    <message>
        <source>Found nothing that makes a complete timetable impossible.</source>
        <translation>Fant ingenting som gjør en fullstendig timeplan umulig.</translation>
    </message>
    <message>
        <source>No complete timetable exists:</source>
        <translation>Det finnes ingen fullstendig timeplan:</translation>
    </message>
    <message>
        <source>Penalty %1: %2 in the last period, %3 for three classes in a row, %4 for only one class in a day.</source>
        <translation>Straff %1: %2 i siste time, %3 for tre timer på rad, %4 for bare én time på en dag.</translation>
    </message>
    <message>
        <source>found “%1”; expected %2</source>
        <translation>fant «%1»; ventet %2</translation>
    </message>
    <message>
        <source>a date such as 2027-01-18</source>
        <translation>en dato som 2027-01-18</translation>
    </message>
    <message>
        <source>--only: %1 has no %2 named “%3”</source>
        <translation>--only: %1 har ingen %2 som heter «%3»</translation>
    </message>
    <message>
        <source>expected the extension .slotwise or .tim</source>
        <translation>ventet endelsen .slotwise eller .tim</translation>
    </message>
    <message>
        <source>--rooms: %1 events need at least %2 rooms for a timetable of penalty 0</source>
        <translation>--rooms: %1 aktiviteter trenger minst %2 rom for en timeplan uten straff</translation>
    </message>
    <message>
        <source>--separator: expected one character, or tab</source>
        <translation>--separator: ventet ett tegn, eller tab</translation>
    </message>
    <message>
        <source>found no sheet for the %1 among “%2”</source>
        <translation>fant ikke noe ark for %1 blant «%2»</translation>
    </message>
    <message>
        <source>--header-row: row %1 is empty or missing</source>
        <translation>--header-row: rad %1 er tom eller mangler</translation>
    </message>
    <message>
        <source>--column: there is no column “%1”</source>
        <translation>--column: det finnes ingen kolonne «%1»</translation>
    </message>
    <message>
        <source>import needs --enrolments and --rooms, or a workbook that has both</source>
        <translation>import trenger --enrolments og --rooms, eller en arbeidsbok som har begge</translation>
    </message>
    <message>
        <source>this is a single table, not a workbook</source>
        <translation>dette er én tabell, ikke en arbeidsbok</translation>
    </message>
    <message>
        <source>Not used: %1</source>
        <translation>Ikke brukt: %1</translation>
    </message>
    <message>
        <source>To read a table another way, see --column, --value, --encoding and --list-separator in --help.</source>
        <translation>For å lese en tabell på en annen måte, se --column, --value, --encoding og --list-separator i --help.</translation>
    </message>
    <message>
        <source>--pin: %1 has no event named “%2”</source>
        <translation>--pin: %1 har ingen aktivitet som heter «%2»</translation>
    </message>
    <message>
        <source>--pin: “%1” has no place to be pinned to; give a timetable with --start</source>
        <translation>--pin: «%1» har ingen plass å låses til; oppgi en timeplan med --start</translation>
    </message>
    <message>
        <source>--max-moves needs a timetable to start from; give one with --start</source>
        <translation>--max-moves trenger en timeplan å starte fra; oppgi en med --start</translation>
    </message>
    <message>
        <source>expected %1</source>
        <translation>ventet %1</translation>
    </message>
    <message>
        <source>a .tim file cannot hold a timetable; use .sln or .slotwise</source>
        <translation>en .tim-fil kan ikke inneholde en timeplan; bruk .sln eller .slotwise</translation>
    </message>
    <message>
        <source>the trace needs a file of its own</source>
        <translation>sporet trenger en egen fil</translation>
    </message>
    <message>
        <source>No complete timetable exists. %1</source>
        <translation>Det finnes ingen fullstendig timeplan. %1</translation>
    </message>
    <message>
        <source>The pins break a rule: %1</source>
        <translation>Låsene bryter en regel: %1</translation>
    </message>
    <message numerus="yes">
        <source>%n event(s) moved.</source>
        <translation>
            <numerusform>%n aktivitet ble flyttet.</numerusform>
            <numerusform>%n aktiviteter ble flyttet.</numerusform>
        </translation>
    </message>
    <message>
        <source>The timetable was not saved; name a file with -o.</source>
        <translation>Timeplanen ble ikke lagret; oppgi en fil med -o.</translation>
    </message>
    <message>
        <source>this line is not UTF-8, though most of the file is; correct it, or choose the encoding</source>
        <translation>denne linjen er ikke UTF-8, selv om det meste av filen er det; rett den, eller velg tegnkoding</translation>
    </message>
    <message>
        <source>the text cannot be read as %1; choose its encoding</source>
        <translation>teksten kan ikke leses som %1; velg tegnkoding</translation>
    </message>
    <message>
        <source>the time zone “%1” is unknown; expected a name such as Europe/Oslo</source>
        <translation>tidssonen «%1» er ukjent; ventet et navn som Europe/Oslo</translation>
    </message>
    <message>
        <source>the term ends before it begins</source>
        <translation>semesteret slutter før det begynner</translation>
    </message>
    <message>
        <source>Unplaced events: %1</source>
        <translation>Uplasserte aktiviteter: %1</translation>
    </message>
    <message>
        <source>the folder cannot be created</source>
        <translation>mappen kan ikke opprettes</translation>
    </message>
    <message numerus="yes">
        <source>Wrote %n file(s) into %1.</source>
        <translation>
            <numerusform>Skrev %n fil til %1.</numerusform>
            <numerusform>Skrev %n filer til %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The project does not give the term&apos;s dates, so the calendar runs from %1 to %2.</source>
        <translation>Prosjektet oppgir ikke semesterets datoer, så kalenderen går fra %1 til %2.</translation>
    </message>
    <message>
        <source>The project gives no time zone, so the calendar uses this computer&apos;s: %1.</source>
        <translation>Prosjektet oppgir ingen tidssone, så kalenderen bruker denne maskinens: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n event(s) have no place, and are listed as unplaced.</source>
        <translation>
            <numerusform>%n aktivitet har ingen plass, og er oppført som uplassert.</numerusform>
            <numerusform>%n aktiviteter har ingen plass, og er oppført som uplasserte.</numerusform>
        </translation>
    </message>
    <message>
        <source>the extension names no format; use .slotwise, .sln, .tim, .csv, .xlsx, .html, .pdf or .ics</source>
        <translation>endelsen angir ikke noe format; bruk .slotwise, .sln, .tim, .csv, .xlsx, .html, .pdf eller .ics</translation>
    </message>
    <message>
        <source>a .tim file cannot hold %1; use a .slotwise project, or leave that out</source>
        <translation>en .tim-fil kan ikke inneholde %1; bruk et .slotwise-prosjekt, eller utelat det</translation>
    </message>
    <message>
        <source>the project has no teachers</source>
        <translation>prosjektet har ingen lærere</translation>
    </message>
    <message>
        <source>the project has no students</source>
        <translation>prosjektet har ingen studenter</translation>
    </message>
    <message>
        <source>names, clock times and the timetable</source>
        <translation>navn, klokkeslett og timeplanen</translation>
    </message>
    <message>
        <source>A .tim file does not hold: %1.</source>
        <translation>En .tim-fil inneholder ikke: %1.</translation>
    </message>
    <message>
        <source>the file is larger than the limit of %1 MiB</source>
        <translation>filen er større enn grensen på %1 MiB</translation>
    </message>
    <message>
        <source>Unplaced events</source>
        <translation>Uplasserte aktiviteter</translation>
    </message>
    <message>
        <source>Timetable</source>
        <translation>Timeplan</translation>
    </message>
    <message numerus="yes">
        <source>%n student(s)</source>
        <translation>
            <numerusform>%n student</numerusform>
            <numerusform>%n studenter</numerusform>
        </translation>
    </message>
    <message>
        <source>Weeks</source>
        <translation>Uker</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Liste</translation>
    </message>
    <message>
        <source>cannot be written: %1</source>
        <translation>kan ikke skrives: %1</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>linje %1</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>det er en mappe</translation>
    </message>
    <message>
        <source>its folder does not exist</source>
        <translation>mappen finnes ikke</translation>
    </message>
    <message>
        <source>this is a folder, not a file</source>
        <translation>dette er en mappe, ikke en fil</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation>kan ikke leses: %1</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 og %n til</numerusform>
            <numerusform>%1 og %n til</numerusform>
        </translation>
    </message>
    <message>
        <source>no room</source>
        <translation>ikke noe rom</translation>
    </message>
    <message>
        <source>“%1” has no capacity; fill it in, or remove the row</source>
        <translation>«%1» har ingen kapasitet; fyll den inn, eller fjern raden</translation>
    </message>
    <message>
        <source>a duplicate</source>
        <translation>et duplikat</translation>
    </message>
    <message>
        <source>no event</source>
        <translation>ingen aktivitet</translation>
    </message>
    <message>
        <source>The project has more meetings of these than the table asks for, and they were kept: %1.</source>
        <translation>Prosjektet har flere økter av disse enn tabellen ber om, og de ble beholdt: %1.</translation>
    </message>
    <message>
        <source>it is not clear what “%1” under “%2” means: a student, a teacher, or a row to leave out</source>
        <translation>det er uklart hva «%1» under «%2» betyr: en student, en lærer eller en rad som skal utelates</translation>
    </message>
    <message>
        <source>marked “%1”</source>
        <translation>merket «%1»</translation>
    </message>
    <message>
        <source>no student</source>
        <translation>ingen student</translation>
    </message>
    <message>
        <source>No student takes these events, which still get a room: %1.</source>
        <translation>Ingen studenter tar disse aktivitetene, som likevel får rom: %1.</translation>
    </message>
    <message>
        <source>The table of events does not list these, so nothing was taken from it for them: %1.</source>
        <translation>Aktivitetstabellen nevner ikke disse, så ingenting ble hentet derfra for dem: %1.</translation>
    </message>
    <message>
        <source>These names differ only in capitals or spaces, and were kept apart: %1.</source>
        <translation>Disse navnene skiller seg bare i store bokstaver eller mellomrom, og ble holdt atskilt: %1.</translation>
    </message>
    <message>
        <source>the table is empty</source>
        <translation>tabellen er tom</translation>
    </message>
    <message>
        <source>found no column for “%1” among the headings “%2”</source>
        <translation>fant ingen kolonne for «%1» blant overskriftene «%2»</translation>
    </message>
    <message>
        <source>--column &quot;%1:HEADING=%2&quot;, or for a table without headings --header-row %1:0 --column %1:NUMBER=%2</source>
        <translation>--column &quot;%1:OVERSKRIFT=%2&quot;, eller for en tabell uten overskrifter --header-row %1:0 --column %1:NUMMER=%2</translation>
    </message>
    <message>
        <source>both “%1” and “%2” could be the column for “%3”; choose one</source>
        <translation>både «%1» og «%2» kan være kolonnen for «%3»; velg én</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>Ignorer</translation>
    </message>
    <message>
        <source>Student</source>
        <translation>Student</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Aktivitet</translation>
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
        <translation>Lærer</translation>
    </message>
    <message>
        <source>Room</source>
        <translation>Rom</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Kapasitet</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Utstyr</translation>
    </message>
    <message>
        <source>Meetings per week</source>
        <translation>Økter per uke</translation>
    </message>
    <message>
        <source>Duration (not supported yet)</source>
        <translation>Varighet (støttes ikke ennå)</translation>
    </message>
    <message>
        <source>Yes or no</source>
        <translation>Ja eller nei</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«%1»</translation>
    </message>
    <message numerus="yes">
        <source>Used %n row(s), from the columns %1.</source>
        <translation>
            <numerusform>Brukte %n rad, fra kolonnene %1.</numerusform>
            <numerusform>Brukte %n rader, fra kolonnene %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Ignored columns: %1.</source>
        <translation>Ignorerte kolonner: %1.</translation>
    </message>
    <message numerus="yes">
        <source>Left out %n row(s): %1 (at %2).</source>
        <translation>
            <numerusform>Utelot %n rad: %1 (rad %2).</numerusform>
            <numerusform>Utelot %n rader: %1 (rad %2).</numerusform>
        </translation>
    </message>
    <message>
        <source>The column “%1” gives a duration, which is not supported yet: every event takes one period.</source>
        <translation>Kolonnen «%1» oppgir en varighet, noe som ikke støttes ennå: hver aktivitet tar én time.</translation>
    </message>
    <message>
        <source>The cells of “%1” were read as lists, split at “%2”.</source>
        <translation>Cellene i «%1» ble lest som lister, delt ved «%2».</translation>
    </message>
    <message>
        <source>Each column of ticks was read as an event.</source>
        <translation>Hver kolonne med kryss ble lest som en aktivitet.</translation>
    </message>
    <message>
        <source>Each column of yes and no was read as a feature.</source>
        <translation>Hver kolonne med ja og nei ble lest som utstyr.</translation>
    </message>
    <message>
        <source>above the headings</source>
        <translation>over overskriftene</translation>
    </message>
    <message>
        <source>the headings again</source>
        <translation>overskriftene på nytt</translation>
    </message>
    <message>
        <source>a total</source>
        <translation>en sum</translation>
    </message>
    <message>
        <source>“%1” stands beyond the last heading; put quotation marks around a name that holds the separator, or give the column a heading</source>
        <translation>«%1» står etter den siste overskriften; sett anførselstegn rundt et navn som inneholder skilletegnet, eller gi kolonnen en overskrift</translation>
    </message>
    <message>
        <source>the column “%1” holds the spreadsheet error %2</source>
        <translation>kolonnen «%1» inneholder regnearkfeilen %2</translation>
    </message>
    <message>
        <source>found “%1” under “%2”; expected yes or no</source>
        <translation>fant «%1» under «%2»; ventet ja eller nei</translation>
    </message>
    <message>
        <source>“%1” under “%2” could be %3 or %4; write it without the separator</source>
        <translation>«%1» under «%2» kan være %3 eller %4; skriv det uten skilletegn</translation>
    </message>
    <message>
        <source>found “%1” under “%2”; expected a whole number from %3 to %4</source>
        <translation>fant «%1» under «%2»; ventet et heltall fra %3 til %4</translation>
    </message>
    <message>
        <source>Under “%1”, a point or comma before three digits was read as marking thousands.</source>
        <translation>Under «%1» ble punktum eller komma foran tre sifre lest som tusenskille.</translation>
    </message>
    <message>
        <source>line %1, column %2</source>
        <translation>linje %1, kolonne %2</translation>
    </message>
    <message>
        <source>the JSON is nested deeper than the limit of %1</source>
        <translation>JSON-teksten er nøstet dypere enn grensen på %1</translation>
    </message>
    <message>
        <source>not valid JSON (%1)</source>
        <translation>ikke gyldig JSON (%1)</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>et objekt</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>et heltall fra %1 til %2</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>et tall fra %1 til %2</translation>
    </message>
    <message>
        <source>a text</source>
        <translation>en tekst</translation>
    </message>
    <message>
        <source>one of: %1</source>
        <translation>en av: %1</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>en liste</translation>
    </message>
    <message>
        <source>the list has %1 items, more than the limit of %2</source>
        <translation>listen har %1 elementer, mer enn grensen på %2</translation>
    </message>
    <message>
        <source>missing; expected %1</source>
        <translation>mangler; ventet %1</translation>
    </message>
    <message>
        <source>the file ends here; expected %1</source>
        <translation>filen slutter her; ventet %1</translation>
    </message>
    <message>
        <source>this is a table, not a project or an instance; import it first</source>
        <translation>dette er en tabell, ikke et prosjekt eller en instans; importer den først</translation>
    </message>
    <message>
        <source>this is a timetable; open its instance first</source>
        <translation>dette er en timeplan; åpne instansen først</translation>
    </message>
    <message>
        <source>No room suits %1: it needs %2 seats, and the largest room has %3.</source>
        <translation>Ingen rom passer for %1: den trenger %2 plasser, og det største rommet har %3.</translation>
    </message>
    <message>
        <source>No room suits %1: it needs %2 seats, and the largest room with %4 has %3.</source>
        <translation>Ingen rom passer for %1: den trenger %2 plasser, og det største rommet med %4 har %3.</translation>
    </message>
    <message>
        <source>No room suits %1: there are no rooms.</source>
        <translation>Ingen rom passer for %1: det finnes ingen rom.</translation>
    </message>
    <message>
        <source>No room suits %1: none has all that it needs (%2).</source>
        <translation>Ingen rom passer for %1: ingen har alt den trenger (%2).</translation>
    </message>
    <message>
        <source>No time slot is open to %1: each is closed to it, to a teacher or to its rooms.</source>
        <translation>Ingen tid er åpen for %1: hver er stengt for den, for en lærer eller for rommene dens.</translation>
    </message>
    <message numerus="yes">
        <source>%1 events (%2) can only use %3, with %n open place(s) in all.</source>
        <translation>
            <numerusform>%1 aktiviteter (%2) kan bare bruke %3, med %n åpen plass i alt.</numerusform>
            <numerusform>%1 aktiviteter (%2) kan bare bruke %3, med %n åpne plasser i alt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Too many events for %1: %2 of them (%3) must share %n open time slot(s).</source>
        <translation>
            <numerusform>For mange aktiviteter for %1: %2 av dem (%3) må dele %n åpen tid.</numerusform>
            <numerusform>For mange aktiviteter for %1: %2 av dem (%3) må dele %n åpne tider.</numerusform>
        </translation>
    </message>
    <message>
        <source>The ordering runs in a cycle: %1.</source>
        <translation>Rekkefølgen går i sirkel: %1.</translation>
    </message>
    <message>
        <source>The open time slots cannot hold these events in their order: %1.</source>
        <translation>De åpne tidene rommer ikke disse aktivitetene i riktig rekkefølge: %1.</translation>
    </message>
    <message>
        <source>Student clash</source>
        <translation>Studentkollisjon</translation>
    </message>
    <message>
        <source>Teacher clash</source>
        <translation>Lærerkollisjon</translation>
    </message>
    <message>
        <source>Room booked twice</source>
        <translation>Dobbeltbooket rom</translation>
    </message>
    <message>
        <source>Unsuitable room</source>
        <translation>Uegnet rom</translation>
    </message>
    <message>
        <source>Closed time</source>
        <translation>Stengt tid</translation>
    </message>
    <message>
        <source>Wrong order</source>
        <translation>Feil rekkefølge</translation>
    </message>
    <message>
        <source>Unplaced</source>
        <translation>Uplassert</translation>
    </message>
    <message>
        <source>Class in the last period</source>
        <translation>Undervisning i siste time</translation>
    </message>
    <message>
        <source>Three classes in a row</source>
        <translation>Tre timer på rad</translation>
    </message>
    <message>
        <source>Only one class in a day</source>
        <translation>Bare én time på en dag</translation>
    </message>
    <message>
        <source>Impossible</source>
        <translation>Umulig</translation>
    </message>
    <message numerus="yes">
        <source>%n student(s) also take %1</source>
        <translation>
            <numerusform>%n student tar også %1</numerusform>
            <numerusform>%n studenter tar også %1</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 also teaches %2</source>
        <translation>%1 underviser også i %2</translation>
    </message>
    <message>
        <source>the room is taken by %1</source>
        <translation>rommet er opptatt av %1</translation>
    </message>
    <message>
        <source>seats %1, needs %2</source>
        <translation>har %1 plasser, trenger %2</translation>
    </message>
    <message>
        <source>no %1</source>
        <translation>mangler %1</translation>
    </message>
    <message>
        <source>this time is closed to the event</source>
        <translation>denne tiden er stengt for aktiviteten</translation>
    </message>
    <message>
        <source>this time is closed to %1</source>
        <translation>denne tiden er stengt for %1</translation>
    </message>
    <message>
        <source>the room is closed at this time</source>
        <translation>rommet er stengt på denne tiden</translation>
    </message>
    <message>
        <source>must come before %1</source>
        <translation>må komme før %1</translation>
    </message>
    <message>
        <source>must come after %1</source>
        <translation>må komme etter %1</translation>
    </message>
    <message>
        <source>closed to the event or its teachers</source>
        <translation>stengt for aktiviteten eller lærerne</translation>
    </message>
    <message>
        <source>no suitable room is free</source>
        <translation>ingen egnede rom er ledige</translation>
    </message>
    <message>
        <source>%1 is teaching</source>
        <translation>%1 underviser</translation>
    </message>
    <message>
        <source>its students are busy; above all, %1</source>
        <translation>studentene er opptatt; først og fremst: %1</translation>
    </message>
    <message>
        <source>%1 of %2 time slots: %3</source>
        <translation>%1 av %2 tider: %3</translation>
    </message>
    <message numerus="yes">
        <source>%1 has no place (%n student(s))</source>
        <translation>
            <numerusform>%1 har ingen plass (%n student)</numerusform>
            <numerusform>%1 har ingen plass (%n studenter)</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has %2 in the last period</source>
        <translation>%1 har %2 i siste time</translation>
    </message>
    <message>
        <source>%1 has %2 in a row</source>
        <translation>%1 har %2 på rad</translation>
    </message>
    <message>
        <source>%1 comes in only for %2</source>
        <translation>%1 kommer bare for %2</translation>
    </message>
    <message>
        <source>a time such as 08:15</source>
        <translation>et klokkeslett som 08:15</translation>
    </message>
    <message>
        <source>at least one day and one period</source>
        <translation>minst én dag og én time</translation>
    </message>
    <message>
        <source>one entry for each of the %1 events</source>
        <translation>én oppføring for hver av de %1 aktivitetene</translation>
    </message>
    <message>
        <source>an unplaced event cannot be pinned</source>
        <translation>en uplassert aktivitet kan ikke låses</translation>
    </message>
    <message>
        <source>five weights</source>
        <translation>fem vekter</translation>
    </message>
    <message>
        <source>a parameter is out of range, or a lower bound is above its upper bound</source>
        <translation>en parameter er utenfor området, eller en nedre grense er over den øvre</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>et heltall</translation>
    </message>
    <message>
        <source>this is not a Slotwise project</source>
        <translation>dette er ikke et Slotwise-prosjekt</translation>
    </message>
    <message>
        <source>this project is from a newer version of Slotwise (format version %1; this release reads up to %2); update Slotwise to open it</source>
        <translation>dette prosjektet er fra en nyere versjon av Slotwise (formatversjon %1; denne utgaven leser opptil %2); oppdater Slotwise for å åpne det</translation>
    </message>
    <message>
        <source>expected places for %1 events, but the file has %2; is it cut short, or the timetable of another instance?</source>
        <translation>ventet plasser for %1 aktiviteter, men filen har %2; er den avkortet, eller timeplanen til en annen instans?</translation>
    </message>
    <message>
        <source>the slot of event %1: from 0 to %2, or -1</source>
        <translation>tiden til aktivitet %1: fra 0 til %2, eller -1</translation>
    </message>
    <message>
        <source>expected a slot and a room for event %1, but the line has one number</source>
        <translation>ventet en tid og et rom for aktivitet %1, men linjen har ett tall</translation>
    </message>
    <message>
        <source>the room of event %1: from 0 to %2, or -1</source>
        <translation>rommet til aktivitet %1: fra 0 til %2, eller -1</translation>
    </message>
    <message>
        <source>event %1 has only half a place; expected a slot and a room, or -1 -1</source>
        <translation>aktivitet %1 har bare en halv plass; ventet en tid og et rom, eller -1 -1</translation>
    </message>
    <message>
        <source>the end of the line</source>
        <translation>slutten av linjen</translation>
    </message>
    <message>
        <source>the end of the file</source>
        <translation>slutten av filen</translation>
    </message>
    <message>
        <source>this is not a text file; expected CSV, TSV or .xlsx</source>
        <translation>dette er ikke en tekstfil; ventet CSV, TSV eller .xlsx</translation>
    </message>
    <message>
        <source>Read as %1, with columns separated by %2.</source>
        <translation>Lest som %1, med kolonner skilt av %2.</translation>
    </message>
    <message>
        <source>tabs</source>
        <translation>tabulatorer</translation>
    </message>
    <message>
        <source>The file does not state its encoding, so that is a guess. If accents look wrong, choose another.</source>
        <translation>Filen oppgir ikke tegnkodingen, så dette er en gjetning. Velg en annen hvis æ, ø og å ser feil ut.</translation>
    </message>
    <message>
        <source>a quotation mark opens here and is not closed</source>
        <translation>et anførselstegn åpnes her og lukkes ikke</translation>
    </message>
    <message>
        <source>more than the limit of %1 columns</source>
        <translation>mer enn grensen på %1 kolonner</translation>
    </message>
    <message>
        <source>the table has more than the limit of %1 cells</source>
        <translation>tabellen har mer enn grensen på %1 celler</translation>
    </message>
    <message>
        <source>%1, sheet “%2”</source>
        <translation>%1, ark «%2»</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>rad %1</translation>
    </message>
    <message>
        <source>this is an old .xls workbook, or one with a password; save it as .xlsx or CSV</source>
        <translation>dette er en gammel .xls-arbeidsbok, eller en med passord; lagre den som .xlsx eller CSV</translation>
    </message>
    <message>
        <source>the workbook is empty</source>
        <translation>arbeidsboken er tom</translation>
    </message>
    <message>
        <source>this is not an .xlsx workbook, or it is damaged</source>
        <translation>dette er ikke en .xlsx-arbeidsbok, eller den er skadet</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, linje %2</translation>
    </message>
    <message>
        <source>this part of the workbook is damaged</source>
        <translation>denne delen av arbeidsboken er skadet</translation>
    </message>
    <message>
        <source>the workbook unpacks to more than the limit of %1 MiB</source>
        <translation>utpakket er arbeidsboken større enn grensen på %1 MiB</translation>
    </message>
    <message>
        <source>the number of events</source>
        <translation>antall aktiviteter</translation>
    </message>
    <message>
        <source>the number of rooms</source>
        <translation>antall rom</translation>
    </message>
    <message>
        <source>the number of features</source>
        <translation>antall utstyrstyper</translation>
    </message>
    <message>
        <source>the number of students</source>
        <translation>antall studenter</translation>
    </message>
    <message>
        <source>the seats of room %1, from 0 to %2</source>
        <translation>plassene i rom %1, fra 0 til %2</translation>
    </message>
    <message>
        <source>0 or 1 for whether student %1 takes event %2</source>
        <translation>0 eller 1 for om student %1 tar aktivitet %2</translation>
    </message>
    <message>
        <source>0 or 1 for whether room %1 has feature %2</source>
        <translation>0 eller 1 for om rom %1 har utstyr %2</translation>
    </message>
    <message>
        <source>0 or 1 for whether event %1 needs feature %2</source>
        <translation>0 eller 1 for om aktivitet %1 trenger utstyr %2</translation>
    </message>
    <message>
        <source>%1, from 0 to the limit of %2</source>
        <translation>%1, fra 0 til grensen på %2</translation>
    </message>
    <message>
        <source>the file ends after %1 numbers; its header promises %2 (2002 layout) or %3 (2007 layout)</source>
        <translation>filen slutter etter %1 tall; hodet lover %2 (2002-oppsett) eller %3 (2007-oppsett)</translation>
    </message>
    <message>
        <source>the file goes on to %1 numbers; its header promises %2 (2002 layout) or %3 (2007 layout)</source>
        <translation>filen fortsetter til %1 tall; hodet lover %2 (2002-oppsett) eller %3 (2007-oppsett)</translation>
    </message>
    <message>
        <source>0 or 1 for whether event %1 may be held in slot %2</source>
        <translation>0 eller 1 for om aktivitet %1 kan holdes på tid %2</translation>
    </message>
    <message>
        <source>-1, 0 or 1 for the order of events %1 and %2</source>
        <translation>-1, 0 eller 1 for rekkefølgen av aktivitet %1 og %2</translation>
    </message>
    <message>
        <source>this format cannot hold a week of %1 × %2 periods, only one of 5 × 9; use a .slotwise project</source>
        <translation>dette formatet kan ikke inneholde en uke på %1 × %2 timer, bare en på 5 × 9; bruk et .slotwise-prosjekt</translation>
    </message>
    <message>
        <source>teachers</source>
        <translation>lærere</translation>
    </message>
    <message>
        <source>times closed to a room</source>
        <translation>tider som er stengt for et rom</translation>
    </message>
    <message>
        <source>weights other than 1</source>
        <translation>andre vekter enn 1</translation>
    </message>
    <message>
        <source>this format would need %1 MiB, more than the limit of %2; use a .slotwise project</source>
        <translation>dette formatet ville trenge %1 MiB, mer enn grensen på %2; bruk et .slotwise-prosjekt</translation>
    </message>
    <message>
        <source>days</source>
        <translation>dager</translation>
    </message>
    <message>
        <source>periods</source>
        <translation>timer</translation>
    </message>
    <message>
        <source>events</source>
        <translation>aktiviteter</translation>
    </message>
    <message>
        <source>rooms</source>
        <translation>rom</translation>
    </message>
    <message>
        <source>features</source>
        <translation>utstyrstyper</translation>
    </message>
    <message>
        <source>students</source>
        <translation>studenter</translation>
    </message>
    <message>
        <source>enrolments</source>
        <translation>påmeldinger</translation>
    </message>
    <message>
        <source>orderings</source>
        <translation>rekkefølger</translation>
    </message>
    <message>
        <source>weights</source>
        <translation>vekter</translation>
    </message>
    <message>
        <source>event %1</source>
        <translation>aktivitet %1</translation>
    </message>
    <message>
        <source>room %1</source>
        <translation>rom %1</translation>
    </message>
    <message>
        <source>student %1</source>
        <translation>student %1</translation>
    </message>
    <message>
        <source>teacher %1</source>
        <translation>lærer %1</translation>
    </message>
    <message>
        <source>feature %1</source>
        <translation>utstyr %1</translation>
    </message>
    <message>
        <source>unplaced</source>
        <translation>uplassert</translation>
    </message>
    <message>
        <source>too many %1: the limit is %2</source>
        <translation>for mange %1: grensen er %2</translation>
    </message>
    <message>
        <source>%1: number %2 has no name</source>
        <translation>%1: nummer %2 har ikke noe navn</translation>
    </message>
    <message>
        <source>%1: the name “%2” is used twice</source>
        <translation>%1: navnet «%2» er brukt to ganger</translation>
    </message>
    <message>
        <source>%1: “%2” refers to something that does not exist</source>
        <translation>%1: «%2» viser til noe som ikke finnes</translation>
    </message>
    <message>
        <source>period %1 must start no earlier than the one before it ends, and end after it starts</source>
        <translation>time %1 kan ikke starte før den forrige slutter, og må slutte etter at den starter</translation>
    </message>
    <message>
        <source>the week needs at least one day, and each weekday at most once</source>
        <translation>uken trenger minst én dag, og hver ukedag høyst én gang</translation>
    </message>
    <message>
        <source>%1: “%2” is outside the range from 0 to %3</source>
        <translation>%1: «%2» er utenfor området fra 0 til %3</translation>
    </message>
    <message>
        <source>Construction</source>
        <translation>Oppbygging</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Reparer</translation>
    </message>
    <message>
        <source>Tabu search</source>
        <translation>Tabusøk</translation>
    </message>
    <message>
        <source>Annealing</source>
        <translation>Simulert kjøling</translation>
    </message>
    <message>
        <source>Cooling</source>
        <translation>Hurtigkjøling</translation>
    </message>
    <message numerus="yes">
        <source>%n event(s)</source>
        <translation>
            <numerusform>%n aktivitet</numerusform>
            <numerusform>%n aktiviteter</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n room(s)</source>
        <translation>
            <numerusform>%n rom</numerusform>
            <numerusform>%n rom</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n enrolment(s)</source>
        <translation>
            <numerusform>%n påmelding</numerusform>
            <numerusform>%n påmeldinger</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n teacher(s)</source>
        <translation>
            <numerusform>%n lærer</numerusform>
            <numerusform>%n lærere</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n event(s) unplaced</source>
        <translation>
            <numerusform>%n aktivitet uplassert</numerusform>
            <numerusform>%n aktiviteter uplassert</numerusform>
        </translation>
    </message>
    <message>
        <source>best penalty %1</source>
        <translation>beste straff %1</translation>
    </message>
    <message>
        <source>The search reached its limit.</source>
        <translation>Søket nådde grensen sin.</translation>
    </message>
    <message>
        <source>The search was stopped.</source>
        <translation>Søket ble stoppet.</translation>
    </message>
    <message>
        <source>The search ended early: this penalty cannot be beaten.</source>
        <translation>Søket sluttet tidlig: denne straffen kan ikke slås.</translation>
    </message>
    <message>
        <source>The search ended at once: nothing can be moved.</source>
        <translation>Søket sluttet straks: ingenting kan flyttes.</translation>
    </message>
    <message>
        <source>The repair is done.</source>
        <translation>Reparasjonen er ferdig.</translation>
    </message>
    <message numerus="yes">
        <source>%n broken rule(s)</source>
        <translation>
            <numerusform>%n regelbrudd</numerusform>
            <numerusform>%n regelbrudd</numerusform>
        </translation>
    </message>
    <message>
        <source>Complete, no rule broken</source>
        <translation>Fullstendig, ingen regelbrudd</translation>
    </message>
    <message>
        <source>Press Solve to watch the search.</source>
        <translation>Trykk Løs for å følge søket.</translation>
    </message>
    <message>
        <source>Penalty</source>
        <translation>Straff</translation>
    </message>
    <message>
        <source>How inconvenient the timetable is for students; lower is better.</source>
        <translation>Ulempene for studentene; lavere er bedre.</translation>
    </message>
    <message>
        <source>The search first looks for a place for every event.</source>
        <translation>Søket leter først etter en plass til hver aktivitet.</translation>
    </message>
    <message>
        <source>run %1</source>
        <translation>kjøring %1</translation>
    </message>
    <message>
        <source>current</source>
        <translation>nå</translation>
    </message>
    <message>
        <source>best</source>
        <translation>beste</translation>
    </message>
    <message>
        <source>Tabu tenure</source>
        <translation>Tabutid</translation>
    </message>
    <message>
        <source>Filled while the tabu search runs.</source>
        <translation>Fylles mens tabusøket går.</translation>
    </message>
    <message>
        <source>dynamic</source>
        <translation>dynamisk</translation>
    </message>
    <message>
        <source>basic</source>
        <translation>grunnverdi</translation>
    </message>
    <message>
        <source>after</source>
        <translation>etter</translation>
    </message>
    <message>
        <source>Ejection chains</source>
        <translation>Utkastingskjeder</translation>
    </message>
    <message>
        <source>Filled when the tabu search gets stuck.</source>
        <translation>Fylles når tabusøket står fast.</translation>
    </message>
    <message>
        <source>Filled while the annealing runs.</source>
        <translation>Fylles mens kjølingen går.</translation>
    </message>
    <message>
        <source>floating</source>
        <translation>svever</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>godtatt</translation>
    </message>
    <message>
        <source>temperature</source>
        <translation>temperatur</translation>
    </message>
    <message>
        <source>At %1 s: %2</source>
        <translation>Ved %1 s: %2</translation>
    </message>
    <message>
        <source>Current penalty %1</source>
        <translation>Straff nå %1</translation>
    </message>
    <message>
        <source>Basic tenure %1, dynamic tenure %2</source>
        <translation>Grunnverdi %1, dynamisk tabutid %2</translation>
    </message>
    <message>
        <source>Temperature %1, %2 % of moves accepted, %3 floating</source>
        <translation>Temperatur %1, %2 % av trekkene godtatt, %3 svever</translation>
    </message>
    <message numerus="yes">
        <source>At %1 s: %n move(s), penalty from %2 to %3.</source>
        <translation>
            <numerusform>Ved %1 s: %n trekk, straff fra %2 til %3.</numerusform>
            <numerusform>Ved %1 s: %n trekk, straff fra %2 til %3.</numerusform>
        </translation>
    </message>
    <message>
        <source>This could not be done: %1</source>
        <translation>Dette lot seg ikke gjøre: %1</translation>
    </message>
    <message>
        <source>%1 exists already. Replace it?</source>
        <translation>%1 finnes allerede. Vil du erstatte den?</translation>
    </message>
    <message>
        <source>Autosave failed. %1</source>
        <translation>Automatisk lagring mislyktes. %1</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>Flytt %1</translation>
    </message>
    <message>
        <source>That breaks a rule: %1.</source>
        <translation>Det bryter en regel: %1.</translation>
    </message>
    <message>
        <source>Only the room is in the way.</source>
        <translation>Bare rommet er i veien.</translation>
    </message>
    <message>
        <source>Use %1</source>
        <translation>Bruk %1</translation>
    </message>
    <message>
        <source>Rearrange rooms</source>
        <translation>Bytt om på rom</translation>
    </message>
    <message numerus="yes">
        <source>Unplace %n event(s)</source>
        <translation>
            <numerusform>Ta ut %n aktivitet</numerusform>
            <numerusform>Ta ut %n aktiviteter</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Pin %n event(s)</source>
        <translation>
            <numerusform>Lås %n aktivitet</numerusform>
            <numerusform>Lås %n aktiviteter</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Unpin %n event(s)</source>
        <translation>
            <numerusform>Lås opp %n aktivitet</numerusform>
            <numerusform>Lås opp %n aktiviteter</numerusform>
        </translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Aktiviteter</translation>
    </message>
    <message>
        <source>Students</source>
        <translation>Studenter</translation>
    </message>
    <message>
        <source>Event %1</source>
        <translation>Aktivitet %1</translation>
    </message>
    <message>
        <source>Rooms</source>
        <translation>Rom</translation>
    </message>
    <message>
        <source>Room %1</source>
        <translation>Rom %1</translation>
    </message>
    <message>
        <source>Teachers</source>
        <translation>Lærere</translation>
    </message>
    <message>
        <source>Teacher %1</source>
        <translation>Lærer %1</translation>
    </message>
    <message>
        <source>Student %1</source>
        <translation>Student %1</translation>
    </message>
    <message>
        <source>Feature %1</source>
        <translation>Utstyr %1</translation>
    </message>
    <message>
        <source>Needs</source>
        <translation>Behov</translation>
    </message>
    <message>
        <source>Enrolments</source>
        <translation>Påmeldinger</translation>
    </message>
    <message>
        <source>Rooms that have it</source>
        <translation>Rom som har det</translation>
    </message>
    <message>
        <source>Events that need it</source>
        <translation>Aktiviteter som trenger det</translation>
    </message>
    <message>
        <source>Drag an event</source>
        <translation>Dra en aktivitet</translation>
    </message>
    <message>
        <source>Move it, swap it, or put it in the tray. Esc cancels.</source>
        <translation>Flytt den, bytt den, eller legg den i skuffen. Esc avbryter.</translation>
    </message>
    <message>
        <source>Shift + drag</source>
        <translation>Skift + dra</translation>
    </message>
    <message>
        <source>Select a block of events.</source>
        <translation>Velg en blokk med aktiviteter.</translation>
    </message>
    <message>
        <source>Click a day, a time or a room</source>
        <translation>Klikk på en dag, en tid eller et rom</translation>
    </message>
    <message>
        <source>Select its events. Ctrl adds to the selection.</source>
        <translation>Velg aktivitetene der. Ctrl legger til i utvalget.</translation>
    </message>
    <message>
        <source>Ctrl + wheel</source>
        <translation>Ctrl + hjul</translation>
    </message>
    <message>
        <source>Zoom the grid.</source>
        <translation>Zoom rutenettet.</translation>
    </message>
    <message>
        <source>Arrow keys</source>
        <translation>Piltaster</translation>
    </message>
    <message>
        <source>Go from place to place. Shift selects, and Ctrl skips a day.</source>
        <translation>Gå fra plass til plass. Skift velger, og Ctrl hopper en dag.</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Mellomrom</translation>
    </message>
    <message>
        <source>Pick up the event, or drop it.</source>
        <translation>Løft aktiviteten, eller slipp den.</translation>
    </message>
    <message>
        <source>Shift + Space, Ctrl + Space</source>
        <translation>Skift + mellomrom, Ctrl + mellomrom</translation>
    </message>
    <message>
        <source>Select the room, or the day.</source>
        <translation>Velg rommet, eller dagen.</translation>
    </message>
    <message>
        <source>Go to the next event in a double-booked room.</source>
        <translation>Gå til neste aktivitet i et dobbeltbooket rom.</translation>
    </message>
    <message>
        <source>Drag or wheel in a chart</source>
        <translation>Dra eller rull i et diagram</translation>
    </message>
    <message>
        <source>Zoom the time axis. Double-click to see the whole run.</source>
        <translation>Zoom tidsaksen. Dobbeltklikk for å se hele kjøringen.</translation>
    </message>
    <message>
        <source>Mouse and keys</source>
        <translation>Mus og taster</translation>
    </message>
    <message>
        <source>A workbench for university course timetabling. Its tabu search is that of Halvard Arntzen and Arne Løkketangen (2003).</source>
        <translation>En arbeidsbenk for timeplanlegging i høyere utdanning. Tabusøket er det til Halvard Arntzen og Arne Løkketangen (2003).</translation>
    </message>
    <message>
        <source>It uses Qt Charts, so it is distributed under the GNU General Public License, version 3.</source>
        <translation>Programmet bruker Qt Charts, og distribueres derfor under GNU General Public License, versjon 3.</translation>
    </message>
    <message>
        <source>The Norwegian and German translations are machine-made.</source>
        <translation>De norske og tyske oversettelsene er maskinlaget.</translation>
    </message>
    <message>
        <source>&amp;Mouse and keys</source>
        <translation>&amp;Mus og taster</translation>
    </message>
    <message>
        <source>&amp;About Slotwise</source>
        <translation>&amp;Om Slotwise</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Eksporter</translation>
    </message>
    <message>
        <source>Change the term</source>
        <translation>Endre semesteret</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Eksporterer …</translation>
    </message>
    <message>
        <source>Exported %1.</source>
        <translation>Eksporterte %1.</translation>
    </message>
    <message>
        <source>printing could not be started</source>
        <translation>utskriften kunne ikke startes</translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation>Skriver ut …</translation>
    </message>
    <message>
        <source>Printed.</source>
        <translation>Skrevet ut.</translation>
    </message>
    <message>
        <source>no row of the table can be used.</source>
        <translation>ingen rad i tabellen kan brukes.</translation>
    </message>
    <message>
        <source>Placing events</source>
        <translation>Plassering</translation>
    </message>
    <message>
        <source>Improving</source>
        <translation>Forbedring</translation>
    </message>
    <message>
        <source>For how many moves a moved event must stay put.</source>
        <translation>Hvor mange trekk en flyttet aktivitet må ligge i ro.</translation>
    </message>
    <message>
        <source>before</source>
        <translation>før</translation>
    </message>
    <message>
        <source>length</source>
        <translation>lengde</translation>
    </message>
    <message>
        <source>They shake a stuck search. Click one to see its path.</source>
        <translation>De rister løs søket. Klikk på en for å se veien.</translation>
    </message>
    <message>
        <source>As it cools, fewer moves pass and fewer events float.</source>
        <translation>Når det kjølner, godtas færre trekk og færre svever.</translation>
    </message>
    <message>
        <source>%1 moves pinned events, which lose their pins: %2.</source>
        <translation>%1 flytter låste aktiviteter, som mister låsen: %2.</translation>
    </message>
    <message>
        <source>“%1” is described differently in row %2; keep one of them, or give them different names</source>
        <translation>«%1» er beskrevet annerledes i rad %2; behold én av dem, eller gi dem ulike navn</translation>
    </message>
    <message>
        <source>the commas under “%1” may separate names or be part of them; choose the list separator</source>
        <translation>kommaene under «%1» kan skille navn eller være en del av dem; velg listeskille</translation>
    </message>
    <message>
        <source>a spreadsheet has rounded the identifier to %1; export the column as text</source>
        <translation>et regneark har rundet identifikatoren til %1; eksporter kolonnen som tekst</translation>
    </message>
    <message>
        <source>“%1” was read as none.</source>
        <translation>«%1» ble lest som ingen.</translation>
    </message>
    <message>
        <source>The search can do no more.</source>
        <translation>Søket kommer ikke lenger.</translation>
    </message>
    <message numerus="yes">
        <source>%n event(s) lost their place, and went to the tray.</source>
        <translation>
            <numerusform>%n aktivitet mistet plassen sin, og ble lagt i skuffen.</numerusform>
            <numerusform>%n aktiviteter mistet plassen sin, og ble lagt i skuffen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Angre</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ChangesPanel</name>
    <message>
        <source>Clear the marks</source>
        <translation>Fjern merkene</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Aktivitet</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Fra</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Til</translation>
    </message>
    <message>
        <source>Students affected</source>
        <translation>Berørte studenter</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Endringer</translation>
    </message>
    <message>
        <source>After re-optimising, or comparing two timetables under History, the moved events are listed here.</source>
        <translation>Etter ny optimering, eller sammenligning av to timeplaner under Historikk, står de flyttede aktivitetene her.</translation>
    </message>
    <message numerus="yes">
        <source>%n student(s) affected.</source>
        <translation>
            <numerusform>%n student berørt.</numerusform>
            <numerusform>%n studenter berørt.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ChartsPanel</name>
    <message>
        <source>&amp;Charts</source>
        <translation>&amp;Diagrammer</translation>
    </message>
    <message>
        <source>Show the &amp;whole run</source>
        <translation>Vis &amp;hele kjøringen</translation>
    </message>
    <message>
        <source>Zoom to the &amp;tabu search</source>
        <translation>Zoom til &amp;tabusøket</translation>
    </message>
    <message>
        <source>Zoom to the &amp;annealing</source>
        <translation>Zoom til &amp;kjølingen</translation>
    </message>
    <message>
        <source>&amp;Next ejection chain</source>
        <translation>&amp;Neste utkastingskjede</translation>
    </message>
    <message>
        <source>&amp;Previous ejection chain</source>
        <translation>&amp;Forrige utkastingskjede</translation>
    </message>
    <message>
        <source>Export as a pi&amp;cture…</source>
        <translation>Eksporter som &amp;bilde …</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>PNG-bilde (*.png)</translation>
    </message>
    <message>
        <source>Export the &amp;figures…</source>
        <translation>Eksporter t&amp;allene …</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV-tabell (*.csv)</translation>
    </message>
    <message>
        <source>The numbers in the grid are its steps. Click the chain again to hide them.</source>
        <translation>Tallene i rutenettet er trinnene. Klikk på kjeden igjen for å skjule dem.</translation>
    </message>
    <message>
        <source>Export the charts</source>
        <translation>Eksporter diagrammene</translation>
    </message>
    <message>
        <source>Writing the file…</source>
        <translation>Skriver filen …</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ColumnMapper</name>
    <message>
        <source>Sheet</source>
        <translation>Ark</translation>
    </message>
    <message>
        <source>Row of the headings</source>
        <translation>Raden med overskrifter</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ingen</translation>
    </message>
    <message>
        <source>Sheet:</source>
        <translation>Ark:</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Forhåndsvisning</translation>
    </message>
    <message>
        <source>Headings:</source>
        <translation>Overskrifter:</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Rad %1: %2</translation>
    </message>
    <message>
        <source>Looking at the columns…</source>
        <translation>Ser på kolonnene …</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Innhold</translation>
    </message>
    <message>
        <source>What the column “%1” holds</source>
        <translation>Hva kolonnen «%1» inneholder</translation>
    </message>
    <message>
        <source>This table is not used.</source>
        <translation>Denne tabellen brukes ikke.</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::Document</name>
    <message>
        <source>Untitled</source>
        <translation>Uten navn</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::Drag</name>
    <message>
        <source>It is here now.</source>
        <translation>Den er her nå.</translation>
    </message>
    <message>
        <source>Swap with %1: penalty %2</source>
        <translation>Bytt med %1: straff %2</translation>
    </message>
    <message>
        <source>Move here: penalty %1</source>
        <translation>Flytt hit: straff %1</translation>
    </message>
    <message>
        <source>Blocked:</source>
        <translation>Sperret:</translation>
    </message>
    <message>
        <source>for %1, in exchange: %2</source>
        <translation>for %1, i bytte: %2</translation>
    </message>
    <message numerus="yes">
        <source>and %n more</source>
        <translation>
            <numerusform>og %n til</numerusform>
            <numerusform>og %n til</numerusform>
        </translation>
    </message>
    <message>
        <source>Only the room is in the way: %1 is free then.</source>
        <translation>Bare rommet er i veien: %1 er ledig da.</translation>
    </message>
    <message numerus="yes">
        <source>Only the room is in the way. Drop here for an offer to move %n event(s) to other rooms.</source>
        <translation>
            <numerusform>Bare rommet er i veien. Slipp her for et tilbud om å flytte %n aktivitet til et annet rom.</numerusform>
            <numerusform>Bare rommet er i veien. Slipp her for et tilbud om å flytte %n aktiviteter til andre rom.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>slotwise::ui::EditCommands</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Angre</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Gjør om</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Angre</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Gjør om</translation>
    </message>
    <message>
        <source>Select &amp;all</source>
        <translation>&amp;Velg alle</translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation>&amp;Finn</translation>
    </message>
    <message>
        <source>Take a &amp;snapshot…</source>
        <translation>Ta et ø&amp;yeblikksbilde …</translation>
    </message>
    <message>
        <source>Project &amp;data…</source>
        <translation>Prosjekt&amp;data …</translation>
    </message>
    <message>
        <source>&amp;Pin time and room</source>
        <translation>&amp;Lås tid og rom</translation>
    </message>
    <message>
        <source>Pin &amp;time only</source>
        <translation>Lås bare &amp;tid</translation>
    </message>
    <message>
        <source>Pin r&amp;oom only</source>
        <translation>Lås bare &amp;rom</translation>
    </message>
    <message>
        <source>U&amp;npin</source>
        <translation>Lås &amp;opp</translation>
    </message>
    <message>
        <source>Move to the tra&amp;y</source>
        <translation>Legg i &amp;skuffen</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Angre: %1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Gjør om: %1</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::EventPanel</name>
    <message>
        <source>Move</source>
        <translation>Flytting</translation>
    </message>
    <message>
        <source>Swap</source>
        <translation>Bytte</translation>
    </message>
    <message>
        <source>Chain of %1</source>
        <translation>Kjede på %1</translation>
    </message>
    <message>
        <source>Penalty</source>
        <translation>Straff</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Suggestion: point to preview, click to apply</source>
        <translation>Forslag: pek for å se, klikk for å bruke</translation>
    </message>
    <message>
        <source>Suggestions</source>
        <translation>Forslag</translation>
    </message>
    <message>
        <source>Details of the selected event</source>
        <translation>Detaljer om den valgte aktiviteten</translation>
    </message>
    <message>
        <source>Click an event to see its students, its needs and the rules that it breaks.</source>
        <translation>Klikk på en aktivitet for å se studentene, behovene og reglene den bryter.</translation>
    </message>
    <message>
        <source>Suggestions appear when the search is paused or done.</source>
        <translation>Forslag vises når søket er satt på pause eller ferdig.</translation>
    </message>
    <message>
        <source>Select one event to see where else it could go.</source>
        <translation>Velg én aktivitet for å se hvor den ellers kan ligge.</translation>
    </message>
    <message>
        <source>Found no other place for it that moves at most four events.</source>
        <translation>Fant ingen annen plass som flytter høyst fire aktiviteter.</translation>
    </message>
    <message numerus="yes">
        <source>%n event(s) selected:</source>
        <translation>
            <numerusform>%n aktivitet valgt:</numerusform>
            <numerusform>%n aktiviteter valgt:</numerusform>
        </translation>
    </message>
    <message>
        <source>pinned</source>
        <translation>låst</translation>
    </message>
    <message>
        <source>time pinned</source>
        <translation>tid låst</translation>
    </message>
    <message>
        <source>room pinned</source>
        <translation>rom låst</translation>
    </message>
    <message numerus="yes">
        <source>%n seat(s)</source>
        <translation>
            <numerusform>%n plass</numerusform>
            <numerusform>%n plasser</numerusform>
        </translation>
    </message>
    <message>
        <source>Breaks a rule:</source>
        <translation>Bryter en regel:</translation>
    </message>
    <message>
        <source>What blocks it most:</source>
        <translation>Dette hindrer den mest:</translation>
    </message>
    <message>
        <source>Penalty:</source>
        <translation>Straff:</translation>
    </message>
    <message>
        <source>Needs:</source>
        <translation>Behov:</translation>
    </message>
    <message>
        <source>Teachers:</source>
        <translation>Lærere:</translation>
    </message>
    <message>
        <source>Students:</source>
        <translation>Studenter:</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ExportDialog</name>
    <message>
        <source>A file for &amp;each, in a new folder</source>
        <translation>Én fil for &amp;hver, i en ny mappe</translation>
    </message>
    <message>
        <source>Leave out what it cannot hold: %1</source>
        <translation>Utelat det den ikke kan inneholde: %1</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Skriv ut</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Eksporter</translation>
    </message>
    <message>
        <source>PDF, for the wall</source>
        <translation>PDF, til oppslag</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>Nettside</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel-arbeidsbok</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>CSV-tabell</translation>
    </message>
    <message>
        <source>Calendar (iCalendar)</source>
        <translation>Kalender (iCalendar)</translation>
    </message>
    <message>
        <source>Competition instance (.tim)</source>
        <translation>Konkurranseinstans (.tim)</translation>
    </message>
    <message>
        <source>Competition timetable (.sln)</source>
        <translation>Konkurransetimeplan (.sln)</translation>
    </message>
    <message>
        <source>&amp;Format:</source>
        <translation>&amp;Format:</translation>
    </message>
    <message>
        <source>Weeks of:</source>
        <translation>Uken til:</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Skriv ut …</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Eksporter …</translation>
    </message>
    <message>
        <source>Nobody has that name. Choose one from the list.</source>
        <translation>Ingen har det navnet. Velg et fra listen.</translation>
    </message>
    <message>
        <source>The project has none of these.</source>
        <translation>Prosjektet har ingen slike.</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::FileCommands</name>
    <message>
        <source>Competition timetable (*.sln)</source>
        <translation>Konkurransetimeplan (*.sln)</translation>
    </message>
    <message>
        <source>&amp;New project</source>
        <translation>&amp;Nytt prosjekt</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Åpne …</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Åpne ny&amp;lig brukt</translation>
    </message>
    <message>
        <source>Try the sa&amp;mple</source>
        <translation>Prøv e&amp;ksempelet</translation>
    </message>
    <message>
        <source>&amp;Import spreadsheets…</source>
        <translation>&amp;Importer regneark …</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>La&amp;gre</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Lagre &amp;som …</translation>
    </message>
    <message>
        <source>&amp;Load timetable (.sln)…</source>
        <translation>&amp;Hent timeplan (.sln) …</translation>
    </message>
    <message>
        <source>Load a timetable</source>
        <translation>Hent en timeplan</translation>
    </message>
    <message>
        <source>Save &amp;timetable (.sln)…</source>
        <translation>Lagre &amp;timeplan (.sln) …</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Eksporter …</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>Skriv &amp;ut …</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>Lukk</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Avslutt</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Vil du lagre endringene i «%1»?</translation>
    </message>
    <message>
        <source>The search is still running. Its best timetable so far would be saved.</source>
        <translation>Søket pågår fortsatt. Den beste timeplanen så langt blir lagret.</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Forkast</translation>
    </message>
    <message>
        <source>Sample faculty</source>
        <translation>Eksempelfakultet</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Åpne</translation>
    </message>
    <message>
        <source>Projects, instances and tables (*.slotwise *.tim *.sln *.csv *.tsv *.xlsx);;All files (*)</source>
        <translation>Prosjekter, instanser og tabeller (*.slotwise *.tim *.sln *.csv *.tsv *.xlsx);;Alle filer (*)</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>Åpner %1 …</translation>
    </message>
    <message>
        <source>Load %1</source>
        <translation>Hent %1</translation>
    </message>
    <message>
        <source>Slotwise project (*.slotwise)</source>
        <translation>Slotwise-prosjekt (*.slotwise)</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Lagre</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Lagrer …</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>Lagret %1.</translation>
    </message>
    <message>
        <source>The tables are imported. Solve places the events.</source>
        <translation>Tabellene er importert. Løs plasserer aktivitetene.</translation>
    </message>
    <message>
        <source>Solve</source>
        <translation>Løs</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Import</translation>
    </message>
    <message>
        <source>The timetable still works with the new enrolments.</source>
        <translation>Timeplanen fungerer fortsatt med de nye påmeldingene.</translation>
    </message>
    <message>
        <source>With the new enrolments: %1.</source>
        <translation>Med de nye påmeldingene: %1.</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Reparer</translation>
    </message>
    <message>
        <source>Slotwise ended without saving “%1”.</source>
        <translation>Slotwise ble avsluttet uten å lagre «%1».</translation>
    </message>
    <message>
        <source>A copy from %1 holds your edits and the best timetable found.</source>
        <translation>En kopi fra %1 har endringene dine og den beste timeplanen som ble funnet.</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Gjenopprett</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Senere</translation>
    </message>
    <message>
        <source>Recovering…</source>
        <translation>Gjenoppretter …</translation>
    </message>
    <message>
        <source>Importing…</source>
        <translation>Importerer …</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::FilteredList</name>
    <message>
        <source>Type to filter</source>
        <translation>Skriv for å filtrere</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::Finder</name>
    <message>
        <source>Find an event, room or person</source>
        <translation>Finn aktivitet, rom eller person</translation>
    </message>
    <message>
        <source>%1 (event)</source>
        <translation>%1 (aktivitet)</translation>
    </message>
    <message>
        <source>%1 (room)</source>
        <translation>%1 (rom)</translation>
    </message>
    <message>
        <source>%1 (teacher)</source>
        <translation>%1 (lærer)</translation>
    </message>
    <message>
        <source>%1 (student)</source>
        <translation>%1 (student)</translation>
    </message>
    <message>
        <source>Nothing has that name.</source>
        <translation>Ingenting har det navnet.</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::GridView</name>
    <message>
        <source>Room</source>
        <translation>Rom</translation>
    </message>
    <message>
        <source>Seats</source>
        <translation>Plasser</translation>
    </message>
    <message>
        <source>There are no rooms yet. Add rooms and events under Edit → Project data, or import spreadsheets.</source>
        <translation>Det finnes ingen rom ennå. Legg til rom og aktiviteter under Rediger → Prosjektdata, eller importer regneark.</translation>
    </message>
    <message>
        <source>Timetable: rooms by time slots</source>
        <translation>Timeplan: rom og tider</translation>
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
        <translation>Kjøring eller øyeblikksbilde</translation>
    </message>
    <message>
        <source>Penalty</source>
        <translation>Straff</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Tilstand</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tid</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historikk</translation>
    </message>
    <message>
        <source>Finished runs and named snapshots are listed here.</source>
        <translation>Ferdige kjøringer og navngitte øyeblikksbilder står her.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Hent tilbake</translation>
    </message>
    <message>
        <source>Restore %1</source>
        <translation>Hent tilbake %1</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Sammenlign</translation>
    </message>
    <message>
        <source>Marks on the grid how two selected rows differ, or how one differs from the timetable on show.</source>
        <translation>Merker i rutenettet hvordan to valgte rader skiller seg, eller hvordan én skiller seg fra timeplanen som vises.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Fjern</translation>
    </message>
    <message>
        <source>Snapshot…</source>
        <translation>Øyeblikksbilde …</translation>
    </message>
    <message>
        <source>Run %1 · %2</source>
        <translation>Kjøring %1 · %2</translation>
    </message>
    <message>
        <source>the timetable on show</source>
        <translation>timeplanen som vises</translation>
    </message>
    <message numerus="yes">
        <source>From “%1” to “%2”, %n event(s) differ.</source>
        <translation>
            <numerusform>Fra «%1» til «%2» er %n aktivitet ulik.</numerusform>
            <numerusform>Fra «%1» til «%2» er %n aktiviteter ulike.</numerusform>
        </translation>
    </message>
    <message>
        <source>Snapshot %1</source>
        <translation>Øyeblikksbilde %1</translation>
    </message>
    <message>
        <source>Take a snapshot</source>
        <translation>Ta et øyeblikksbilde</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Navn:</translation>
    </message>
    <message>
        <source>Remove snapshots</source>
        <translation>Fjern øyeblikksbilder</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ImportColumnsPage</name>
    <message>
        <source>Automatic</source>
        <translation>Automatisk</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Tegnkoding</translation>
    </message>
    <message>
        <source>Column separator</source>
        <translation>Kolonneskille</translation>
    </message>
    <message>
        <source>List separator</source>
        <translation>Listeskille</translation>
    </message>
    <message>
        <source>Check the columns</source>
        <translation>Kontroller kolonnene</translation>
    </message>
    <message>
        <source>The box above each column says how it will be read. Correct any that is wrong.</source>
        <translation>Boksen over hver kolonne viser hvordan den blir lest. Rett det som er feil.</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tabulator</translation>
    </message>
    <message>
        <source>No lists</source>
        <translation>Ingen lister</translation>
    </message>
    <message>
        <source>Rows marked like this are:</source>
        <translation>Rader merket slik er:</translation>
    </message>
    <message>
        <source>Reading the tables…</source>
        <translation>Leser tabellene …</translation>
    </message>
    <message>
        <source>students</source>
        <translation>studenter</translation>
    </message>
    <message>
        <source>teachers</source>
        <translation>lærere</translation>
    </message>
    <message>
        <source>left out</source>
        <translation>utelatt</translation>
    </message>
    <message>
        <source>Choose, at the right, what “%1” means.</source>
        <translation>Velg til høyre hva «%1» betyr.</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ImportFilesPage</name>
    <message>
        <source>Enrolments</source>
        <translation>Påmeldinger</translation>
    </message>
    <message>
        <source>Rooms</source>
        <translation>Rom</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Aktiviteter</translation>
    </message>
    <message>
        <source>&amp;Update the open project, and keep its timetable, pins and rules</source>
        <translation>&amp;Oppdater det åpne prosjektet, og behold timeplan, låser og regler</translation>
    </message>
    <message>
        <source>Choose the tables</source>
        <translation>Velg tabellene</translation>
    </message>
    <message>
        <source>CSV, TSV or .xlsx files, as your student system exports them. One workbook may hold all three.</source>
        <translation>CSV-, TSV- eller .xlsx-filer, slik studiesystemet eksporterer dem. Én arbeidsbok kan ha alle tre.</translation>
    </message>
    <message>
        <source>Who takes which course: a row for each enrolment or each student, or a table of ticks.</source>
        <translation>Hvem som tar hvilket emne: en rad per påmelding eller student, eller en tabell med kryss.</translation>
    </message>
    <message>
        <source>Each room&apos;s name and capacity, and any features that it has.</source>
        <translation>Navn og kapasitet for hvert rom, og eventuelt utstyr.</translation>
    </message>
    <message>
        <source>Optional: each course&apos;s teachers, needed features and meetings per week.</source>
        <translation>Valgfritt: lærere, utstyrsbehov og økter per uke for hvert emne.</translation>
    </message>
    <message>
        <source>Teaching &amp;days:</source>
        <translation>Undervisnings&amp;dager:</translation>
    </message>
    <message>
        <source>&amp;Periods a day:</source>
        <translation>&amp;Timer per dag:</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)</source>
        <translation>Tabeller (*.csv *.tsv *.txt *.xlsx);;Alle filer (*)</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Bla gjennom …</translation>
    </message>
    <message>
        <source>Save a template…</source>
        <translation>Lagre en mal …</translation>
    </message>
    <message>
        <source>Save a template to fill in</source>
        <translation>Lagre en mal til utfylling</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV-tabell (*.csv)</translation>
    </message>
    <message>
        <source>Writing the file…</source>
        <translation>Skriver filen …</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ImportWizard</name>
    <message>
        <source>What was read</source>
        <translation>Dette ble lest</translation>
    </message>
    <message>
        <source>Importing…</source>
        <translation>Importerer …</translation>
    </message>
    <message>
        <source>Nothing was imported. Go back to correct it.</source>
        <translation>Ingenting ble importert. Gå tilbake for å rette det.</translation>
    </message>
    <message>
        <source>The timetable with the new enrolments:</source>
        <translation>Timeplanen med de nye påmeldingene:</translation>
    </message>
    <message>
        <source>Import spreadsheets</source>
        <translation>Importer regneark</translation>
    </message>
    <message>
        <source>&lt; &amp;Back</source>
        <translation>&lt; Til&amp;bake</translation>
    </message>
    <message>
        <source>&amp;Next &gt;</source>
        <translation>&amp;Neste &gt;</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Avbryt</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importer</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ItemPage</name>
    <message>
        <source>Re&amp;move</source>
        <translation>&amp;Fjern</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Navn</translation>
    </message>
    <message>
        <source>Rename to %1</source>
        <translation>Gi nytt navn: %1</translation>
    </message>
    <message>
        <source>None yet. Press Add.</source>
        <translation>Ingen ennå. Trykk Legg til.</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Legg til</translation>
    </message>
    <message>
        <source>Double-click to edit.</source>
        <translation>Dobbeltklikk for å redigere.</translation>
    </message>
    <message>
        <source>Change %1: %2</source>
        <translation>Endre %1: %2</translation>
    </message>
    <message>
        <source>Add some under “%1” first.</source>
        <translation>Legg først til noen under «%1».</translation>
    </message>
    <message>
        <source>Click or drag over times to close them, and again to open them.</source>
        <translation>Klikk eller dra over tider for å stenge dem, og en gang til for å åpne dem.</translation>
    </message>
    <message>
        <source>Closed times</source>
        <translation>Stengte tider</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>Legg til %1</translation>
    </message>
    <message numerus="yes">
        <source>Remove %n item(s)</source>
        <translation>
            <numerusform>Fjern %n element</numerusform>
            <numerusform>Fjern %n elementer</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>slotwise::ui::KeyGestures</name>
    <message>
        <source>%1: free</source>
        <translation>%1: ledig</translation>
    </message>
    <message>
        <source>Choose a place with the arrow keys. Space drops the event there, and Esc cancels.</source>
        <translation>Velg en plass med piltastene. Mellomrom slipper aktiviteten der, og Esc avbryter.</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::Legend</name>
    <message>
        <source>Legend</source>
        <translation>Tegnforklaring</translation>
    </message>
    <message>
        <source>If dropped:</source>
        <translation>Hvis den slippes:</translation>
    </message>
    <message>
        <source>better</source>
        <translation>bedre</translation>
    </message>
    <message>
        <source>the same</source>
        <translation>likt</translation>
    </message>
    <message>
        <source>worse</source>
        <translation>verre</translation>
    </message>
    <message>
        <source>swap</source>
        <translation>bytte</translation>
    </message>
    <message>
        <source>blocked</source>
        <translation>sperret</translation>
    </message>
    <message>
        <source>if others change rooms</source>
        <translation>hvis andre bytter rom</translation>
    </message>
    <message>
        <source>Penalty:</source>
        <translation>Straff:</translation>
    </message>
    <message>
        <source>breaks a rule</source>
        <translation>bryter en regel</translation>
    </message>
    <message>
        <source>time pinned</source>
        <translation>tid låst</translation>
    </message>
    <message>
        <source>room pinned</source>
        <translation>rom låst</translation>
    </message>
    <message>
        <source>moved</source>
        <translation>flyttet</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fil</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Rediger</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation>&amp;Søk</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Vis</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hjelp</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Kommandoer</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::MethodBar</name>
    <message>
        <source>Method</source>
        <translation>Metode</translation>
    </message>
    <message>
        <source>The method of the next search. Automatic gives the best timetables: a short tabu search, then annealing.</source>
        <translation>Metoden for neste søk. Automatisk gir de beste timeplanene: et kort tabusøk, så simulert kjøling.</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Tidsgrense</translation>
    </message>
    <message>
        <source>The time limit of the next search, in seconds.</source>
        <translation>Tidsgrensen for neste søk, i sekunder.</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::MouseGestures</name>
    <message>
        <source>has a part in %1 of the penalty</source>
        <translation>har del i %1 av straffen</translation>
    </message>
    <message>
        <source>breaks a rule</source>
        <translation>bryter en regel</translation>
    </message>
    <message numerus="yes">
        <source>%n seat(s)</source>
        <translation>
            <numerusform>%n plass</numerusform>
            <numerusform>%n plasser</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>slotwise::ui::NoticeBar</name>
    <message>
        <source>Dismiss</source>
        <translation>Lukk</translation>
    </message>
    <message numerus="yes">
        <source>Show %n reason(s)</source>
        <translation>
            <numerusform>Vis %n grunn</numerusform>
            <numerusform>Vis %n grunner</numerusform>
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
        <translation>Når</translation>
    </message>
    <message>
        <source>Penalty</source>
        <translation>Straff</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Hva</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemer</translation>
    </message>
    <message>
        <source>No rule is broken, and no student is inconvenienced.</source>
        <translation>Ingen regler er brutt, og ingen student har ulemper.</translation>
    </message>
    <message>
        <source>Long lists are cut off after %1 rows.</source>
        <translation>Lange lister kuttes etter %1 rader.</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ProjectEditor</name>
    <message>
        <source>Project data</source>
        <translation>Prosjektdata</translation>
    </message>
    <message>
        <source>Week and term</source>
        <translation>Uke og semester</translation>
    </message>
    <message>
        <source>Weights and orderings</source>
        <translation>Vekter og rekkefølger</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>Lukk</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::RoomsPanel</name>
    <message>
        <source>Room</source>
        <translation>Rom</translation>
    </message>
    <message>
        <source>Seats</source>
        <translation>Plasser</translation>
    </message>
    <message>
        <source>Periods used</source>
        <translation>Timer brukt</translation>
    </message>
    <message>
        <source>Seats filled</source>
        <translation>Plasser fylt</translation>
    </message>
    <message>
        <source>Room use</source>
        <translation>Rombruk</translation>
    </message>
    <message>
        <source>There are no rooms.</source>
        <translation>Det finnes ingen rom.</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::RulesPage</name>
    <message>
        <source>Penalty points, for each student and each time</source>
        <translation>Straffepoeng, for hver student og hver gang</translation>
    </message>
    <message>
        <source>Change a weight</source>
        <translation>Endre en vekt</translation>
    </message>
    <message>
        <source>Earlier event</source>
        <translation>Tidligere aktivitet</translation>
    </message>
    <message>
        <source>Later event</source>
        <translation>Senere aktivitet</translation>
    </message>
    <message>
        <source>Orderings</source>
        <translation>Rekkefølger</translation>
    </message>
    <message>
        <source>No event has to come before another.</source>
        <translation>Ingen aktivitet må komme før en annen.</translation>
    </message>
    <message>
        <source>Re&amp;move</source>
        <translation>&amp;Fjern</translation>
    </message>
    <message>
        <source>Remove an ordering</source>
        <translation>Fjern en rekkefølge</translation>
    </message>
    <message>
        <source>comes before</source>
        <translation>kommer før</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Legg til</translation>
    </message>
    <message>
        <source>Choose two different events.</source>
        <translation>Velg to ulike aktiviteter.</translation>
    </message>
    <message>
        <source>Add an ordering</source>
        <translation>Legg til en rekkefølge</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ScoreBar</name>
    <message>
        <source>Total penalty</source>
        <translation>Samlet straff</translation>
    </message>
    <message>
        <source>Progress of the search</source>
        <translation>Søkets fremdrift</translation>
    </message>
    <message>
        <source>No timetable yet</source>
        <translation>Ingen timeplan ennå</translation>
    </message>
    <message>
        <source>No search is running</source>
        <translation>Ingen søk pågår</translation>
    </message>
    <message>
        <source>Paused: %1</source>
        <translation>På pause: %1</translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation>Stopper …</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::SearchCommands</name>
    <message>
        <source>&amp;Solve</source>
        <translation>&amp;Løs</translation>
    </message>
    <message>
        <source>Single s&amp;tep</source>
        <translation>Ett &amp;trinn</translation>
    </message>
    <message>
        <source>Make a new timetable from scratch. Pinned events stay.</source>
        <translation>Lag en ny timeplan fra bunnen. Låste aktiviteter blir liggende.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Trinn</translation>
    </message>
    <message>
        <source>Let a paused search make one move.</source>
        <translation>La et søk på pause gjøre ett trekk.</translation>
    </message>
    <message>
        <source>&amp;Repair, moving as few events as possible</source>
        <translation>&amp;Reparer, med færrest mulig flyttinger</translation>
    </message>
    <message>
        <source>&amp;Improve, moving at most N events…</source>
        <translation>For&amp;bedre, med høyst N flyttinger …</translation>
    </message>
    <message>
        <source>Re-optimise &amp;everything unpinned</source>
        <translation>&amp;Optimer alt ulåst på nytt</translation>
    </message>
    <message>
        <source>Re-optimise</source>
        <translation>Optimer på nytt</translation>
    </message>
    <message>
        <source>Continue from this timetable. Pinned events stay.</source>
        <translation>Fortsett fra denne timeplanen. Låste aktiviteter blir liggende.</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Reparer</translation>
    </message>
    <message>
        <source>Fix broken rules and place unplaced events, moving as few as possible.</source>
        <translation>Rett regelbrudd og plasser uplasserte aktiviteter, med færrest mulig flyttinger.</translation>
    </message>
    <message>
        <source>&amp;Only move the selected events</source>
        <translation>Flytt bare de &amp;valgte aktivitetene</translation>
    </message>
    <message>
        <source>Search settin&amp;gs…</source>
        <translation>Søke&amp;innstillinger …</translation>
    </message>
    <message>
        <source>Res&amp;ume</source>
        <translation>&amp;Fortsett</translation>
    </message>
    <message>
        <source>Pa&amp;use</source>
        <translation>&amp;Pause</translation>
    </message>
    <message>
        <source>Sto&amp;p now</source>
        <translation>&amp;Stopp nå</translation>
    </message>
    <message>
        <source>Sto&amp;p</source>
        <translation>&amp;Stopp</translation>
    </message>
    <message numerus="yes">
        <source>Pins hold %n broken rule(s) in place, which no search can repair.</source>
        <translation>
            <numerusform>Låser holder %n regelbrudd fast, og det kan ingen søk reparere.</numerusform>
            <numerusform>Låser holder %n regelbrudd fast, og det kan ingen søk reparere.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Unpin and continue</source>
        <translation>&amp;Lås opp og fortsett</translation>
    </message>
    <message>
        <source>&amp;Keep the pins</source>
        <translation>&amp;Behold låsene</translation>
    </message>
    <message>
        <source>Improve</source>
        <translation>Forbedre</translation>
    </message>
    <message>
        <source>The most events that may move:</source>
        <translation>Største antall aktiviteter som kan flyttes:</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::SettingsDialog</name>
    <message>
        <source>Search settings</source>
        <translation>Søkeinnstillinger</translation>
    </message>
    <message>
        <source>Every core</source>
        <translation>Alle kjerner</translation>
    </message>
    <message>
        <source>Random &amp;seed:</source>
        <translation>Tilfeldig &amp;frø:</translation>
    </message>
    <message>
        <source>&amp;Threads:</source>
        <translation>&amp;Tråder:</translation>
    </message>
    <message>
        <source>&amp;Reset to the paper&apos;s values</source>
        <translation>Tilbakestill til &amp;artikkelens verdier</translation>
    </message>
    <message>
        <source>The annealing needs no settings: it finds its own temperatures.</source>
        <translation>Den simulerte kjølingen trenger ingen innstillinger: den finner temperaturene selv.</translation>
    </message>
    <message>
        <source>Tabu search, after Arntzen and Løkketangen</source>
        <translation>Tabusøk, etter Arntzen og Løkketangen</translation>
    </message>
    <message>
        <source>Construction weights w1 to w5:</source>
        <translation>Oppbyggingsvekter w1 til w5:</translation>
    </message>
    <message>
        <source>Construction restarts:</source>
        <translation>Omstarter av oppbyggingen:</translation>
    </message>
    <message>
        <source>First basic tenure Tb:</source>
        <translation>Første grunnverdi Tb:</translation>
    </message>
    <message>
        <source>Later Tb, lowest and highest:</source>
        <translation>Senere Tb, laveste og høyeste:</translation>
    </message>
    <message>
        <source>Factor in Tp:</source>
        <translation>Faktor i Tp:</translation>
    </message>
    <message>
        <source>Most Td, in multiples of Tb:</source>
        <translation>Største Td, i ganger Tb:</translation>
    </message>
    <message>
        <source>Most random addition to Td:</source>
        <translation>Største tilfeldige tillegg til Td:</translation>
    </message>
    <message>
        <source>Frequency penalty and its growth:</source>
        <translation>Frekvensstraff og veksten dens:</translation>
    </message>
    <message>
        <source>Chance of taking a move:</source>
        <translation>Sannsynlighet for å ta et trekk:</translation>
    </message>
    <message>
        <source>Idle moves before a chain:</source>
        <translation>Trekk uten bedring før en kjede:</translation>
    </message>
    <message>
        <source>Chain length, shortest and longest:</source>
        <translation>Kjedelengde, korteste og lengste:</translation>
    </message>
    <message>
        <source>Tenure within a chain:</source>
        <translation>Tabutid i en kjede:</translation>
    </message>
    <message>
        <source>A lowest or shortest value must not be above its highest or longest.</source>
        <translation>En laveste eller korteste verdi kan ikke være over den høyeste eller lengste.</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::SlotPicker</name>
    <message>
        <source>Closed times</source>
        <translation>Stengte tider</translation>
    </message>
    <message>
        <source>closed</source>
        <translation>stengt</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::StartPage</name>
    <message>
        <source>Course timetables that students and teachers can live with.</source>
        <translation>Timeplaner som studenter og lærere kan leve med.</translation>
    </message>
    <message>
        <source>Try the sample</source>
        <translation>Prøv eksempelet</translation>
    </message>
    <message>
        <source>Watch an invented faculty of 400 events being solved.</source>
        <translation>Se et oppdiktet fakultet med 400 aktiviteter bli løst.</translation>
    </message>
    <message>
        <source>Import spreadsheets</source>
        <translation>Importer regneark</translation>
    </message>
    <message>
        <source>Start from your enrolments and rooms, in CSV or Excel files.</source>
        <translation>Start med dine påmeldinger og rom, i CSV- eller Excel-filer.</translation>
    </message>
    <message>
        <source>Open a file</source>
        <translation>Åpne en fil</translation>
    </message>
    <message>
        <source>A Slotwise project, or a competition instance (.tim).</source>
        <translation>Et Slotwise-prosjekt, eller en konkurranseinstans (.tim).</translation>
    </message>
    <message>
        <source>Start from nothing</source>
        <translation>Start fra bunnen</translation>
    </message>
    <message>
        <source>Type in rooms, events and students.</source>
        <translation>Skriv inn rom, aktiviteter og studenter.</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Nylig brukte filer</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::StudentsPanel</name>
    <message>
        <source>Number of students with each penalty</source>
        <translation>Antall studenter med hver straff</translation>
    </message>
    <message>
        <source>Worst-off students</source>
        <translation>Studentene som har det verst</translation>
    </message>
    <message>
        <source>Penalty</source>
        <translation>Straff</translation>
    </message>
    <message>
        <source>No student has any penalty.</source>
        <translation>Ingen student har noen straff.</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::SubjectChooser</name>
    <message>
        <source>Room</source>
        <translation>Rom</translation>
    </message>
    <message>
        <source>Student</source>
        <translation>Student</translation>
    </message>
    <message>
        <source>Teacher</source>
        <translation>Lærer</translation>
    </message>
    <message>
        <source>Whose week</source>
        <translation>Hvem sin uke</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Navn</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::TermFields</name>
    <message>
        <source>Time zone</source>
        <translation>Tidssone</translation>
    </message>
    <message>
        <source>First day of term:</source>
        <translation>Semesterets første dag:</translation>
    </message>
    <message>
        <source>Last day of term:</source>
        <translation>Semesterets siste dag:</translation>
    </message>
    <message>
        <source>Time zone:</source>
        <translation>Tidssone:</translation>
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
        <translation>Uplassert: %1</translation>
    </message>
    <message>
        <source>Best so far</source>
        <translation>Beste så langt</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Nåværende</translation>
    </message>
    <message>
        <source>Timetable shown during a search</source>
        <translation>Timeplanen som vises under et søk</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::Tray</name>
    <message>
        <source>Unplaced events</source>
        <translation>Uplasserte aktiviteter</translation>
    </message>
    <message>
        <source>None. Drag an event here to take it out of the timetable.</source>
        <translation>Ingen. Dra en aktivitet hit for å ta den ut av timeplanen.</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ViewCommands</name>
    <message>
        <source>Zoom &amp;in</source>
        <translation>Zoom &amp;inn</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>Zoom &amp;ut</translation>
    </message>
    <message>
        <source>&amp;Fit the week</source>
        <translation>&amp;Tilpass uken</translation>
    </message>
    <message>
        <source>&amp;Charts</source>
        <translation>&amp;Diagrammer</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>&amp;Paneler</translation>
    </message>
    <message>
        <source>&amp;Reset the layout</source>
        <translation>Tilbakestill &amp;oppsettet</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>T&amp;ema</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Språk</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Som systemet</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Lyst</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Mørkt</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::WeekPage</name>
    <message>
        <source>Teaching days</source>
        <translation>Undervisningsdager</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Time</translation>
    </message>
    <message>
        <source>Starts</source>
        <translation>Starter</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Slutter</translation>
    </message>
    <message>
        <source>Periods</source>
        <translation>Timer</translation>
    </message>
    <message>
        <source>Periods a day:</source>
        <translation>Timer per dag:</translation>
    </message>
    <message>
        <source>Double-click a time to change it. Later periods shift along if they must.</source>
        <translation>Dobbeltklikk på et klokkeslett for å endre det. Senere timer forskyves om nødvendig.</translation>
    </message>
    <message>
        <source>For printing and calendars</source>
        <translation>For utskrift og kalendere</translation>
    </message>
    <message>
        <source>Title:</source>
        <translation>Tittel:</translation>
    </message>
    <message>
        <source>Change the title</source>
        <translation>Endre tittelen</translation>
    </message>
    <message>
        <source>Change the term</source>
        <translation>Endre semesteret</translation>
    </message>
    <message>
        <source>Change the week</source>
        <translation>Endre uken</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::WeekPanel</name>
    <message>
        <source>Week</source>
        <translation>Uke</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Skriv ut …</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Eksporter …</translation>
    </message>
    <message>
        <source>The project has none of these.</source>
        <translation>Prosjektet har ingen slike.</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Stengt</translation>
    </message>
    <message>
        <source>penalty %1</source>
        <translation>straff %1</translation>
    </message>
    <message>
        <source>unplaced: %1</source>
        <translation>uplassert: %1</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::Workbench</name>
    <message>
        <source>Solve</source>
        <translation>Løs</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Reparer</translation>
    </message>
    <message>
        <source>Improve</source>
        <translation>Forbedre</translation>
    </message>
    <message>
        <source>Re-optimise</source>
        <translation>Optimer på nytt</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisk</translation>
    </message>
    <message>
        <source>Tabu search (the paper)</source>
        <translation>Tabusøk (artikkelen)</translation>
    </message>
    <message>
        <source>Annealing</source>
        <translation>Simulert kjøling</translation>
    </message>
    <message>
        <source>The search failed: %1</source>
        <translation>Søket mislyktes: %1</translation>
    </message>
    <message>
        <source>%1: %2, seed %3</source>
        <translation>%1: %2, frø %3</translation>
    </message>
    <message>
        <source>The search could not fix everything: %1.</source>
        <translation>Søket kunne ikke rette alt: %1.</translation>
    </message>
    <message>
        <source>Show why</source>
        <translation>Vis hvorfor</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::Workspace</name>
    <message>
        <source>Event</source>
        <translation>Aktivitet</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemer</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>Uke</translation>
    </message>
    <message>
        <source>Students</source>
        <translation>Studenter</translation>
    </message>
    <message>
        <source>Room use</source>
        <translation>Rombruk</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Endringer</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historikk</translation>
    </message>
</context>
</TS>
