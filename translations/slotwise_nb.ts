<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="nb">
<context>
    <name>Rule</name>
    <message>
        <source>Early start</source>
        <translation>Tidlig start</translation>
    </message>
    <message>
        <source>{who} begins each day in the first open period, or in the second on at most {late_days} {late_days|day|days}.</source>
        <translation>{who} begynner hver dag i første åpne time, eller i den andre på høyst {late_days} {late_days|dag|dager}.</translation>
    </message>
    <message>
        <source>Last or first of the day</source>
        <translation>Sist eller først på dagen</translation>
    </message>
    <message>
        <source>{who} has {events} as the {edge} class of the day.</source>
        <translation>{who} har {events} som dagens {edge} undervisning.</translation>
    </message>
    <message>
        <source>last</source>
        <translation>siste</translation>
    </message>
    <message>
        <source>first</source>
        <translation>første</translation>
    </message>
    <message>
        <source>Time between two kinds of event</source>
        <translation>Tid mellom to typer aktivitet</translation>
    </message>
    <message>
        <source>{who} has at least {least} {least|period|periods} between {first} and a later {second} on one day.</source>
        <translation>{who} har minst {least} {least|time|timer} mellom {first} og en senere aktivitet av typen {second} samme dag.</translation>
    </message>
    <message>
        <source>Class in the last period</source>
        <translation>Undervisning i siste time</translation>
    </message>
    <message>
        <source>{who} is free in the last period of the day.</source>
        <translation>{who} har fri i dagens siste time.</translation>
    </message>
    <message>
        <source>Days a week, at least</source>
        <translation>Dager per uke, minst</translation>
    </message>
    <message>
        <source>{who} has classes on at least {least} {least|day|days} a week.</source>
        <translation>{who} har undervisning minst {least} {least|dag|dager} per uke.</translation>
    </message>
    <message>
        <source>Periods a day, at least</source>
        <translation>Timer per dag, minst</translation>
    </message>
    <message>
        <source>{who} has at least {least} {least|period|periods} on {days}.</source>
        <translation>{who} har minst {least} {least|time|timer} {days}.</translation>
    </message>
    <message>
        <source>each day with classes</source>
        <translation>hver dag med undervisning</translation>
    </message>
    <message>
        <source>every day</source>
        <translation>hver dag</translation>
    </message>
    <message>
        <source>Rest overnight</source>
        <translation>Hvile over natten</translation>
    </message>
    <message>
        <source>{who} is free for at least {least} {least|period|periods} between one day and the next, {nights}.</source>
        <translation>{who} har fri i minst {least} {least|time|timer} mellom én dag og den neste, {nights}.</translation>
    </message>
    <message>
        <source>within the week</source>
        <translation>innenfor uken</translation>
    </message>
    <message>
        <source>also from the last day to the first</source>
        <translation>også fra siste dag til første</translation>
    </message>
    <message>
        <source>Changes of building or room</source>
        <translation>Bytte av bygning eller rom</translation>
    </message>
    <message>
        <source>{who} changes {of} at most {most} {most|time|times} {per}.</source>
        <translation>{who} bytter {of} høyst {most} {most|gang|ganger} {per}.</translation>
    </message>
    <message>
        <source>building</source>
        <translation>bygning</translation>
    </message>
    <message>
        <source>room</source>
        <translation>rom</translation>
    </message>
    <message>
        <source>a day</source>
        <translation>per dag</translation>
    </message>
    <message>
        <source>a week</source>
        <translation>per uke</translation>
    </message>
    <message>
        <source>Days a week, at most</source>
        <translation>Dager per uke, høyst</translation>
    </message>
    <message>
        <source>{who} has classes on at most {most} {most|day|days} a week.</source>
        <translation>{who} har undervisning høyst {most} {most|dag|dager} per uke.</translation>
    </message>
    <message>
        <source>Gaps, at most</source>
        <translation>Mellomtimer, høyst</translation>
    </message>
    <message>
        <source>{who} has at most {most} free {most|period|periods} between classes {per}.</source>
        <translation>{who} har høyst {most} {most|mellomtime|mellomtimer} {per}.</translation>
    </message>
    <message>
        <source>Periods in a row, at most</source>
        <translation>Timer på rad, høyst</translation>
    </message>
    <message>
        <source>{who} has at most {most} {most|period|periods} in a row, counting {counts}.</source>
        <translation>{who} har høyst {most} {most|time|timer} på rad; {counts} teller.</translation>
    </message>
    <message>
        <source>each period over</source>
        <translation>hver time for mye</translation>
    </message>
    <message>
        <source>each run that is too long</source>
        <translation>hver for lange rekke</translation>
    </message>
    <message>
        <source>Periods a day, at most</source>
        <translation>Timer per dag, høyst</translation>
    </message>
    <message>
        <source>{who} has at most {most} {most|period|periods} a day.</source>
        <translation>{who} har høyst {most} {most|time|timer} per dag.</translation>
    </message>
    <message>
        <source>Length of the day</source>
        <translation>Dagens lengde</translation>
    </message>
    <message>
        <source>{who} has a day of at most {most} {most|period|periods} from first class to last, or one more on {long_days} {long_days|day|days}.</source>
        <translation>{who} har en dag på høyst {most} {most|time|timer} fra første til siste aktivitet, eller én mer på {long_days} {long_days|dag|dager}.</translation>
    </message>
    <message>
        <source>Isolated class</source>
        <translation>Enkeltstående aktivitet</translation>
    </message>
    <message>
        <source>{who} has no class without another just before or after it.</source>
        <translation>{who} har ingen aktivitet uten en annen rett før eller etter.</translation>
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
        <source>Time to change building or room</source>
        <translation>Tid til å bytte bygning eller rom</translation>
    </message>
    <message>
        <source>{who} has at least {least} free {least|period|periods} to change {of}.</source>
        <translation>{who} har minst {least} {least|ledig time|ledige timer} til å bytte {of}.</translation>
    </message>
    <message>
        <source>Enough seats</source>
        <translation>Nok plasser</translation>
    </message>
    <message>
        <source>Give {events} a seat for every student.</source>
        <translation>Gi {events} en plass til hver student.</translation>
    </message>
    <message>
        <source>Chosen rooms</source>
        <translation>Valgte rom</translation>
    </message>
    <message>
        <source>Hold {events} in {rooms}.</source>
        <translation>Hold {events} i {rooms}.</translation>
    </message>
    <message>
        <source>Rooms kept free</source>
        <translation>Rom som holdes ledige</translation>
    </message>
    <message>
        <source>Keep {events} out of {rooms} at {times}.</source>
        <translation>Hold {events} unna {rooms} til disse tidene: {times}.</translation>
    </message>
    <message>
        <source>Reserved rooms</source>
        <translation>Reserverte rom</translation>
    </message>
    <message>
        <source>Reserve {rooms} for {events}.</source>
        <translation>Reserver {rooms} for {events}.</translation>
    </message>
    <message>
        <source>Starting times</source>
        <translation>Starttider</translation>
    </message>
    <message>
        <source>Start {events} only at {times}.</source>
        <translation>Start {events} bare til disse tidene: {times}.</translation>
    </message>
    <message>
        <source>Allowed times</source>
        <translation>Tillatte tider</translation>
    </message>
    <message>
        <source>Keep {events} within {times}.</source>
        <translation>Hold {events} innenfor disse tidene: {times}.</translation>
    </message>
    <message>
        <source>Back to back</source>
        <translation>Rett etter hverandre</translation>
    </message>
    <message>
        <source>Hold {events} back to back, {order}.</source>
        <translation>Hold {events} rett etter hverandre, {order}.</translation>
    </message>
    <message>
        <source>in this order</source>
        <translation>i denne rekkefølgen</translation>
    </message>
    <message>
        <source>in any order</source>
        <translation>i valgfri rekkefølge</translation>
    </message>
    <message>
        <source>In order</source>
        <translation>I rekkefølge</translation>
    </message>
    <message>
        <source>Hold {events} in this order, {when}.</source>
        <translation>Hold {events} i denne rekkefølgen, {when}.</translation>
    </message>
    <message>
        <source>through the week</source>
        <translation>gjennom uken</translation>
    </message>
    <message>
        <source>when they share a day</source>
        <translation>når de er på samme dag</translation>
    </message>
    <message>
        <source>Days apart, at least</source>
        <translation>Dagers avstand, minst</translation>
    </message>
    <message>
        <source>Keep {events} at least {least} {least|day|days} apart.</source>
        <translation>Hold {events} med minst {least} {least|dags|dagers} avstand.</translation>
    </message>
    <message>
        <source>Days used, at least</source>
        <translation>Dager brukt, minst</translation>
    </message>
    <message>
        <source>Spread {events} over at least {least} {least|day|days}.</source>
        <translation>Fordel {events} på minst {least} {least|dag|dager}.</translation>
    </message>
    <message>
        <source>Periods between</source>
        <translation>Timer imellom</translation>
    </message>
    <message>
        <source>Leave at least {least} {least|period|periods} between {events} on one day.</source>
        <translation>La det være minst {least} {least|time|timer} mellom {events} på samme dag.</translation>
    </message>
    <message>
        <source>Events at once, at most</source>
        <translation>Aktiviteter samtidig, høyst</translation>
    </message>
    <message>
        <source>Hold at most {most} of {events} at once at {times}.</source>
        <translation>Hold høyst {most} av {events} samtidig til disse tidene: {times}.</translation>
    </message>
    <message>
        <source>Days apart, at most</source>
        <translation>Dagers avstand, høyst</translation>
    </message>
    <message>
        <source>Keep {events} at most {most} {most|day|days} apart.</source>
        <translation>Hold {events} med høyst {most} {most|dags|dagers} avstand.</translation>
    </message>
    <message>
        <source>Rooms used, at most</source>
        <translation>Rom brukt, høyst</translation>
    </message>
    <message>
        <source>Hold {events} in at most {most} {most|room|rooms}.</source>
        <translation>Hold {events} i høyst {most} rom.</translation>
    </message>
    <message>
        <source>Times used, at most</source>
        <translation>Tider brukt, høyst</translation>
    </message>
    <message>
        <source>Let {events} use at most {most} of {times}.</source>
        <translation>La {events} bruke høyst {most} av disse tidene: {times}.</translation>
    </message>
    <message>
        <source>No overlap</source>
        <translation>Ingen overlapping</translation>
    </message>
    <message>
        <source>Hold {events} at different times.</source>
        <translation>Hold {events} til ulike tider.</translation>
    </message>
    <message>
        <source>Same room when back to back</source>
        <translation>Samme rom rett etter hverandre</translation>
    </message>
    <message>
        <source>Hold {events} in the same room when they are back to back.</source>
        <translation>Hold {events} i samme rom når de kommer rett etter hverandre.</translation>
    </message>
    <message>
        <source>Same day or time</source>
        <translation>Samme dag eller tid</translation>
    </message>
    <message>
        <source>Start {events} {when}.</source>
        <translation>Start {events} {when}.</translation>
    </message>
    <message>
        <source>at the same time</source>
        <translation>samtidig</translation>
    </message>
    <message>
        <source>on the same day</source>
        <translation>på samme dag</translation>
    </message>
    <message>
        <source>in the same period of the day</source>
        <translation>i samme time på dagen</translation>
    </message>
    <message>
        <source>At most two on a day</source>
        <translation>Høyst to på en dag</translation>
    </message>
    <message>
        <source>Hold at most two of {events} on one day, {how}.</source>
        <translation>Hold høyst to av {events} på samme dag, {how}.</translation>
    </message>
    <message>
        <source>and those back to back</source>
        <translation>og da rett etter hverandre</translation>
    </message>
    <message>
        <source>{who} avoids three periods in a row.</source>
        <translation>{who} unngår tre timer på rad.</translation>
    </message>
    <message>
        <source>{who} avoids days with a single period.</source>
        <translation>{who} unngår dager med bare én time.</translation>
    </message>
    <message>
        <source>however far apart</source>
        <translation>uansett avstand</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>the name “%1” is used twice</source>
        <translation>navnet «%1» er brukt to ganger</translation>
    </message>
    <message>
        <source>the name is empty</source>
        <translation>navnet er tomt</translation>
    </message>
</context>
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
        <source>a .tim file cannot hold %1; use a .slotwise project, or leave that out</source>
        <translation>en .tim-fil kan ikke inneholde %1; bruk et .slotwise-prosjekt, eller utelat det</translation>
    </message>
    <message>
        <source>the project has no teachers</source>
        <translation>prosjektet har ingen lærere</translation>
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
        <source>Unplaced</source>
        <translation>Uplassert</translation>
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
    <message>
        <source>Press Solve to watch the search.</source>
        <translation>Trykk Løs for å følge søket.</translation>
    </message>
    <message>
        <source>Penalty</source>
        <translation>Straff</translation>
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
        <source>Rooms</source>
        <translation>Rom</translation>
    </message>
    <message>
        <source>Teachers</source>
        <translation>Lærere</translation>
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
        <source>Shift + drag</source>
        <translation>Skift + dra</translation>
    </message>
    <message>
        <source>Select a block of events.</source>
        <translation>Velg en blokk med aktiviteter.</translation>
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
    <message>
        <source>Undo</source>
        <translation>Angre</translation>
    </message>
    <message>
        <source>Penalty %1.</source>
        <translation>Straff %1.</translation>
    </message>
    <message>
        <source>--faculty chooses its own rooms and groups, and plants no timetable; leave out --rooms, --students and --planted</source>
        <translation>--faculty velger rom og grupper selv og planter ingen timeplan; utelat --rooms, --students og --planted</translation>
    </message>
    <message>
        <source>import needs --rooms with --events or --enrolments, or a workbook that has them</source>
        <translation>import trenger --rooms med --events eller --enrolments, eller en arbeidsbok som har dem</translation>
    </message>
    <message>
        <source>Warnings:</source>
        <translation>Advarsler:</translation>
    </message>
    <message>
        <source>Wishes that were added (--no-wishes leaves them out):</source>
        <translation>Ønsker som ble lagt til (--no-wishes utelater dem):</translation>
    </message>
    <message>
        <source>%1; the timetable is kept in %2</source>
        <translation>%1; timeplanen er tatt vare på i %2</translation>
    </message>
    <message>
        <source>Slotwise cannot hold these parts of the file: %1</source>
        <translation>Slotwise kan ikke ta med disse delene av filen: %1</translation>
    </message>
    <message>
        <source>Left out of the FET file: %1.</source>
        <translation>Utelatt fra FET-filen: %1.</translation>
    </message>
    <message>
        <source>It ran on the fast path, for competition-style projects.</source>
        <translation>Det kjørte på den raske veien, for prosjekter i konkurransestil.</translation>
    </message>
    <message>
        <source>It ran on the general path, for any rules.</source>
        <translation>Det kjørte på den generelle veien, for alle slags regler.</translation>
    </message>
    <message>
        <source>The pins are saved with the project.</source>
        <translation>Låsene lagres med prosjektet.</translation>
    </message>
    <message>
        <source>This is scored by the competition’s rules, which leave out an .ectt file’s daily limits, double lectures, sites and room constraints.</source>
        <translation>Dette vurderes etter konkurransens regler, som ser bort fra en .ectt-fils dagsgrenser, dobbeltforelesninger, steder og romkrav.</translation>
    </message>
    <message>
        <source>a line of the header, such as “Courses: 30”</source>
        <translation>en linje i hodet, som «Courses: 30»</translation>
    </message>
    <message>
        <source>the name “%1” is used twice</source>
        <translation>navnet «%1» er brukt to ganger</translation>
    </message>
    <message>
        <source>the header has no line “%1:”</source>
        <translation>hodet har ingen linje «%1:»</translation>
    </message>
    <message>
        <source>%1 ends after %2 lines; the header promises %3</source>
        <translation>%1 slutter etter %2 linjer; hodet lover %3</translation>
    </message>
    <message>
        <source>%1 goes on to %2 lines; the header promises %3</source>
        <translation>%1 fortsetter til %2 linjer; hodet lover %3</translation>
    </message>
    <message>
        <source>there is no course “%1”</source>
        <translation>det finnes ikke noe emne «%1»</translation>
    </message>
    <message>
        <source>a course, its teacher, lectures, least days, students and double lectures</source>
        <translation>et emne, lærer, forelesninger, minste antall dager, studenter og dobbeltforelesninger</translation>
    </message>
    <message>
        <source>a course, its teacher, lectures, least days and students</source>
        <translation>et emne, lærer, forelesninger, minste antall dager og studenter</translation>
    </message>
    <message>
        <source>the least number of days</source>
        <translation>minste antall dager</translation>
    </message>
    <message>
        <source>a room, its seats and its site</source>
        <translation>et rom, plasser og sted</translation>
    </message>
    <message>
        <source>a room and its seats</source>
        <translation>et rom og plassene i det</translation>
    </message>
    <message>
        <source>the number of seats</source>
        <translation>antall plasser</translation>
    </message>
    <message>
        <source>the number of courses</source>
        <translation>antall emner</translation>
    </message>
    <message>
        <source>a curriculum, the number of its courses, and that many courses</source>
        <translation>en studieplan, antall emner i den, og så mange emner</translation>
    </message>
    <message>
        <source>a course, a day and a period</source>
        <translation>et emne, en dag og en time</translation>
    </message>
    <message>
        <source>the day</source>
        <translation>dagen</translation>
    </message>
    <message>
        <source>the period</source>
        <translation>timen</translation>
    </message>
    <message>
        <source>a course and a room</source>
        <translation>et emne og et rom</translation>
    </message>
    <message>
        <source>a course, a room, a day and a period</source>
        <translation>et emne, et rom, en dag og en time</translation>
    </message>
    <message>
        <source>there is no room “%1”</source>
        <translation>det finnes ikke noe rom «%1»</translation>
    </message>
    <message>
        <source>the course is in this period already; lines like this one are passed over</source>
        <translation>emnet ligger allerede i denne timen; slike linjer hoppes over</translation>
    </message>
    <message numerus="yes">
        <source>“%1” has only %n lecture(s)</source>
        <translation>
            <numerusform>«%1» har bare %n forelesning</numerusform>
            <numerusform>«%1» har bare %n forelesninger</numerusform>
        </translation>
    </message>
    <message>
        <source>a .sol file cannot hold %1; use a .slotwise project</source>
        <translation>en .sol-fil kan ikke inneholde %1; bruk et .slotwise-prosjekt</translation>
    </message>
    <message>
        <source>a name with a space, such as “%1”</source>
        <translation>et navn med mellomrom, som «%1»</translation>
    </message>
    <message>
        <source>events without a room</source>
        <translation>aktiviteter uten rom</translation>
    </message>
    <message>
        <source>a course whose meetings differ, such as “%1”</source>
        <translation>et emne med ulike økter, som «%1»</translation>
    </message>
    <message>
        <source>the line is longer than the limit of %1 characters</source>
        <translation>linjen er lengre enn grensen på %1 tegn</translation>
    </message>
    <message>
        <source>%1, from %2 to %3</source>
        <translation>%1, fra %2 til %3</translation>
    </message>
    <message>
        <source>an overview needs a .pdf, .html or .xlsx file</source>
        <translation>en oversikt må være en .pdf-, .html- eller .xlsx-fil</translation>
    </message>
    <message>
        <source>an overview is one file that shows all rooms, teachers or groups</source>
        <translation>en oversikt er én fil som viser alle rom, lærere eller grupper</translation>
    </message>
    <message numerus="yes">
        <source>%n event(s) have no room, so only the weeks of their teachers and groups show them.</source>
        <translation>
            <numerusform>%n aktivitet har ikke rom, og vises derfor bare i ukene til lærerne og gruppene sine.</numerusform>
            <numerusform>%n aktiviteter har ikke rom, og vises derfor bare i ukene til lærerne og gruppene sine.</numerusform>
        </translation>
    </message>
    <message>
        <source>the extension names no format; use .slotwise, .xml, .sol, .sln, .tim, .csv, .xlsx, .html, .pdf or .ics</source>
        <translation>endelsen angir ikke noe format; bruk .slotwise, .xml, .sol, .sln, .tim, .csv, .xlsx, .html, .pdf eller .ics</translation>
    </message>
    <message>
        <source>the project has no groups</source>
        <translation>prosjektet har ingen grupper</translation>
    </message>
    <message>
        <source>the project has no named students</source>
        <translation>prosjektet har ingen navngitte studenter</translation>
    </message>
    <message>
        <source>a calendar needs a weekday for each day and clock times for each period; give them in the project’s week</source>
        <translation>en kalender trenger en ukedag for hver dag og klokkeslett for hver time; oppgi dem i prosjektets uke</translation>
    </message>
    <message>
        <source>Break</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Find your week</source>
        <translation>Finn uken din</translation>
    </message>
    <message>
        <source>No week matches.</source>
        <translation>Ingen uke passer.</translation>
    </message>
    <message>
        <source>d MMMM yyyy</source>
        <extracomment>A date&apos;s format: d is the day, MMMM the month&apos;s name and yyyy the year.</extracomment>
        <translation>d. MMMM yyyy</translation>
    </message>
    <message>
        <source>Without a room</source>
        <translation>Uten rom</translation>
    </message>
    <message>
        <source>Other events</source>
        <translation>Andre aktiviteter</translation>
    </message>
    <message>
        <source>Printed %1</source>
        <translation>Skrevet ut %1</translation>
    </message>
    <message>
        <source>All rooms</source>
        <translation>Alle rom</translation>
    </message>
    <message>
        <source>All teachers</source>
        <translation>Alle lærere</translation>
    </message>
    <message>
        <source>All groups</source>
        <translation>Alle grupper</translation>
    </message>
    <message>
        <source>its parts were cut short in %1, by a full disk or a limit on files</source>
        <translation>delene ble avkortet i %1, av en full disk eller en grense for filer</translation>
    </message>
    <message>
        <source>&lt;%1&gt; has no &lt;%2&gt;</source>
        <translation>&lt;%1&gt; mangler &lt;%2&gt;</translation>
    </message>
    <message>
        <source>“%1” names student sets of two different levels</source>
        <translation>«%1» er navnet på studentgrupper på to ulike nivåer</translation>
    </message>
    <message>
        <source>two activities have the Id %1</source>
        <translation>to aktiviteter har Id %1</translation>
    </message>
    <message>
        <source>there is no building “%1”</source>
        <translation>det finnes ingen bygning «%1»</translation>
    </message>
    <message>
        <source>there is no day “%1”</source>
        <translation>det finnes ingen dag «%1»</translation>
    </message>
    <message>
        <source>there is no hour “%1”</source>
        <translation>det finnes ingen time «%1»</translation>
    </message>
    <message>
        <source>there is no subject “%1”</source>
        <translation>det finnes ikke noe fag «%1»</translation>
    </message>
    <message>
        <source>there is no activity tag “%1”</source>
        <translation>det finnes ingen aktivitetsmerkelapp «%1»</translation>
    </message>
    <message>
        <source>there is no teacher “%1”</source>
        <translation>det finnes ingen lærer «%1»</translation>
    </message>
    <message>
        <source>there is no student set “%1”</source>
        <translation>det finnes ingen studentgruppe «%1»</translation>
    </message>
    <message>
        <source>there is no activity with the Id %1</source>
        <translation>det finnes ingen aktivitet med Id %1</translation>
    </message>
    <message numerus="yes">
        <source>%n inactive constraint(s) of kinds that Slotwise lacks were left out.</source>
        <translation>
            <numerusform>%n inaktiv betingelse av en type som Slotwise mangler, ble utelatt.</numerusform>
            <numerusform>%n inaktive betingelser av typer som Slotwise mangler, ble utelatt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n inactive activities were left out.</source>
        <translation>
            <numerusform>%n inaktiv aktivitet ble utelatt.</numerusform>
            <numerusform>%n inaktive aktiviteter ble utelatt.</numerusform>
        </translation>
    </message>
    <message>
        <source>FET’s comments, codes and hints bind no timetable, and were left out.</source>
        <translation>FETs kommentarer, koder og hint binder ingen timeplan, og ble utelatt.</translation>
    </message>
    <message>
        <source>&lt;Activities_Timetable&gt;, as in FET’s file whose name ends in _activities.xml</source>
        <translation>&lt;Activities_Timetable&gt;, som i FETs fil med navn som slutter på _activities.xml</translation>
    </message>
    <message>
        <source>the interval must end after it starts</source>
        <translation>tidsrommet må slutte etter at det begynner</translation>
    </message>
    <message>
        <source>an element has more than the limit of %1 attributes</source>
        <translation>et element har mer enn grensen på %1 attributter</translation>
    </message>
    <message>
        <source>the file declares entities or types of its own, which FET’s files never do</source>
        <translation>filen erklærer egne entiteter eller typer, noe FETs filer aldri gjør</translation>
    </message>
    <message>
        <source>the file has more than the limit of %1 elements</source>
        <translation>filen har mer enn grensen på %1 elementer</translation>
    </message>
    <message>
        <source>the XML is nested deeper than the limit of %1</source>
        <translation>XML-en er nøstet dypere enn grensen på %1</translation>
    </message>
    <message>
        <source>not valid XML (%1)</source>
        <translation>ikke gyldig XML (%1)</translation>
    </message>
    <message>
        <source>&lt;%1&gt; says “%2”, but %3 are listed</source>
        <translation>&lt;%1&gt; sier «%2», men %3 er oppført</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true eller false</translation>
    </message>
    <message>
        <source>&lt;%1&gt; has “%2”; expected %3</source>
        <translation>&lt;%1&gt; har «%2»; ventet %3</translation>
    </message>
    <message>
        <source>No event has these teachers, so their times were left out: %1.</source>
        <translation>Ingen aktivitet har disse lærerne, så tidene deres ble utelatt: %1.</translation>
    </message>
    <message>
        <source>Some times of these teachers lie outside the week: %1.</source>
        <translation>Noen av tidene til disse lærerne ligger utenfor uken: %1.</translation>
    </message>
    <message>
        <source>if the times of “%1” are when they cannot teach, too few are left for their events; choose what the listed times mean</source>
        <translation>hvis tidene til «%1» er når læreren ikke kan undervise, er det for få igjen til aktivitetene; velg hva de oppførte tidene betyr</translation>
    </message>
    <message>
        <source>The times that are listed or ticked were read as those when the teacher cannot teach.</source>
        <translation>Tidene som er oppført eller krysset av, ble lest som tider da læreren ikke kan undervise.</translation>
    </message>
    <message>
        <source>the table does not say whether a yes means that the teacher can teach, or cannot; choose one</source>
        <translation>tabellen sier ikke om et ja betyr at læreren kan undervise, eller ikke kan; velg én</translation>
    </message>
    <message>
        <source>a grid of ticks needs headings that name its times</source>
        <translation>en tabell med kryss trenger overskrifter som angir tidene</translation>
    </message>
    <message>
        <source>days and times, such as “Mon, Wed 08:00-12:00”</source>
        <translation>dager og tider, som «man, ons 08:00-12:00»</translation>
    </message>
    <message>
        <source>no teacher</source>
        <translation>ingen lærer</translation>
    </message>
    <message>
        <source>“cannot”, “rather not” or “available”</source>
        <translation>«kan ikke», «helst ikke» eller «tilgjengelig»</translation>
    </message>
    <message>
        <source>These have several rows that nothing but the teacher tells apart, and were read as one class with all those teachers: %1.</source>
        <translation>Disse har flere rader som bare læreren skiller, og ble lest som én klasse med alle de lærerne: %1.</translation>
    </message>
    <message>
        <source>The enrolments do not say who is in which class of these, so their students were shared out evenly: %1.</source>
        <translation>Påmeldingene sier ikke hvem som går i hvilken klasse i disse, så studentene ble fordelt jevnt: %1.</translation>
    </message>
    <message>
        <source>These have a row for each of several groups, and each row is a class of its own: %1.</source>
        <translation>Disse har en rad for hver av flere grupper, og hver rad er en egen klasse: %1.</translation>
    </message>
    <message>
        <source>The meetings of these have different students, and the new ones joined the smallest: %1.</source>
        <translation>Øktene i disse har ulike studenter, og de nye ble lagt til den minste: %1.</translation>
    </message>
    <message>
        <source>The rooms given for these lack the seats or the features, so others will be used: %1.</source>
        <translation>Rommene som er oppgitt for disse, mangler plasser eller utstyr, så andre vil bli brukt: %1.</translation>
    </message>
    <message>
        <source>Lab</source>
        <translation>Lab</translation>
    </message>
    <message>
        <source>Tutorial</source>
        <translation>Øving</translation>
    </message>
    <message>
        <source>Lecture</source>
        <translation>Forelesning</translation>
    </message>
    <message>
        <source>Every course meets once a week. If “%1” gives its weekly hours or meetings, choose that for the column.</source>
        <translation>Hvert emne har én økt i uken. Hvis «%1» angir uketimer eller økter, velg det for kolonnen.</translation>
    </message>
    <message>
        <source>no teaching</source>
        <translation>ingen undervisning</translation>
    </message>
    <message>
        <source>These cells could not be read, and were left out: %1.</source>
        <translation>Disse cellene kunne ikke leses og ble utelatt: %1.</translation>
    </message>
    <message>
        <source>a length, such as 2, 1.5 h or 90 min</source>
        <translation>en lengde, som 2, 1,5 t eller 90 min</translation>
    </message>
    <message>
        <source>Each section has several courses, and was read as a group of students.</source>
        <translation>Hver parallell har flere emner og ble lest som en gruppe studenter.</translation>
    </message>
    <message>
        <source>The table names no groups, so each value of “%1” was read as one, whose events must not overlap.</source>
        <translation>Tabellen nevner ingen grupper, så hver verdi i «%1» ble lest som en gruppe, med aktiviteter som ikke kan overlappe.</translation>
    </message>
    <message>
        <source>By their names, these were read as parts of a larger group: %1.</source>
        <translation>Ut fra navnene ble disse lest som deler av en større gruppe: %1.</translation>
    </message>
    <message>
        <source>The enrolments say who takes these, so their groups were not needed: %1.</source>
        <translation>Påmeldingene sier hvem som tar disse, så gruppene deres trengtes ikke: %1.</translation>
    </message>
    <message>
        <source>The tables name no students and no groups, so only teachers and rooms keep events apart.</source>
        <translation>Tabellene nevner verken studenter eller grupper, så bare lærere og rom holder aktivitetene fra hverandre.</translation>
    </message>
    <message>
        <source>Hidden, and not used: %1</source>
        <translation>Skjult og ikke brukt: %1</translation>
    </message>
    <message>
        <source>“%1” could be the column for “%2” or for “%3”; choose one</source>
        <translation>«%1» kan være kolonnen for «%2» eller for «%3»; velg én</translation>
    </message>
    <message>
        <source>These meet more than twice a day; check that their numbers are those of a week, and not of a term: %1.</source>
        <translation>Disse har mer enn to økter om dagen; kontroller at tallene gjelder en uke og ikke et semester: %1.</translation>
    </message>
    <message>
        <source>a meeting of “%1” would take %2 periods, and a day has %3</source>
        <translation>en økt i «%1» ville ta %2 timer, og en dag har %3</translation>
    </message>
    <message>
        <source>The lengths of these were rounded up to whole periods: %1.</source>
        <translation>Lengden på disse ble rundet opp til hele timer: %1.</translation>
    </message>
    <message>
        <source>“%1” would take %2 periods, and a week has %3</source>
        <translation>«%1» ville ta %2 timer, og en uke har %3</translation>
    </message>
    <message>
        <source>“%1” has %2 periods a week, but the table does not say how they are split; choose how many periods a meeting has</source>
        <translation>«%1» har %2 timer i uken, men tabellen sier ikke hvordan de deles; velg hvor mange timer en økt har</translation>
    </message>
    <message>
        <source>The week does not have the times of these, so they may be held at any time: %1.</source>
        <translation>Uken har ikke tidene til disse, så de kan holdes når som helst: %1.</translation>
    </message>
    <message>
        <source>No period starts at the times of these, so they start with the period before: %1.</source>
        <translation>Ingen time begynner på tidene til disse, så de begynner med timen før: %1.</translation>
    </message>
    <message>
        <source>To hold the table&apos;s times, the week has %1 days of %2 periods, %3.</source>
        <translation>For å romme tabellens tider har uken %1 dager med %2 timer, %3.</translation>
    </message>
    <message>
        <source>Student&apos;s name</source>
        <translation>Studentens navn</translation>
    </message>
    <message>
        <source>Start of the code</source>
        <translation>Starten på koden</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Tittel</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Parallell</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Year of the group</source>
        <translation>Gruppens årstrinn</translation>
    </message>
    <message>
        <source>Head count</source>
        <translation>Antall studenter</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Lengde</translation>
    </message>
    <message>
        <source>Hours per week</source>
        <translation>Timer per uke</translation>
    </message>
    <message>
        <source>Preferred room</source>
        <translation>Ønsket rom</translation>
    </message>
    <message>
        <source>Type of room</source>
        <translation>Romtype</translation>
    </message>
    <message>
        <source>Building</source>
        <translation>Bygning</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Dag</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tid</translation>
    </message>
    <message>
        <source>End time</source>
        <translation>Sluttid</translation>
    </message>
    <message>
        <source>Cannot teach</source>
        <translation>Kan ikke undervise</translation>
    </message>
    <message>
        <source>Would rather not teach</source>
        <translation>Vil helst ikke undervise</translation>
    </message>
    <message>
        <source>Can teach</source>
        <translation>Kan undervise</translation>
    </message>
    <message>
        <source>Preferred times</source>
        <translation>Ønskede tider</translation>
    </message>
    <message>
        <source>No room has a feature like these columns of yes and no, so they were ignored: %1.</source>
        <translation>Ingen rom har utstyr som svarer til disse ja/nei-kolonnene, så de ble ignorert: %1.</translation>
    </message>
    <message>
        <source>No room is of these types, so any room may be used for them: %1.</source>
        <translation>Ingen rom er av disse typene, så hvilket som helst rom kan brukes i stedet: %1.</translation>
    </message>
    <message>
        <source>No room of their own type suits these, so they may use others: %1.</source>
        <translation>Ingen rom av deres egen type passer for disse, så de kan bruke andre: %1.</translation>
    </message>
    <message>
        <source>The table of rooms lacks these, so others will be used: %1.</source>
        <translation>Romtabellen mangler disse, så andre vil bli brukt: %1.</translation>
    </message>
    <message>
        <source>Several buildings have a room of the same name, so these are named with theirs: %1.</source>
        <translation>Flere bygninger har et rom med samme navn, så disse har fått bygningen i navnet: %1.</translation>
    </message>
    <message>
        <source>This sheet is hidden, but was used.</source>
        <translation>Dette arket er skjult, men ble brukt.</translation>
    </message>
    <message>
        <source>Ignored what stands beside the table, under no heading: %1.</source>
        <translation>Ignorerte det som står ved siden av tabellen, uten overskrift: %1.</translation>
    </message>
    <message>
        <source>the formula in %1 was saved without its result; open the workbook, recalculate it and save it</source>
        <translation>formelen i %1 ble lagret uten resultat; åpne arbeidsboken, beregn den på nytt og lagre den</translation>
    </message>
    <message>
        <source>These cells hold spreadsheet errors, and were left out: %1.</source>
        <translation>Disse cellene har regnearkfeil og ble utelatt: %1.</translation>
    </message>
    <message>
        <source>a spreadsheet error</source>
        <translation>en regnearkfeil</translation>
    </message>
    <message>
        <source>nothing under the headings</source>
        <translation>ingenting under overskriftene</translation>
    </message>
    <message>
        <source>A blank cell or a ditto mark was read as the same as above, in these rows: %1.</source>
        <translation>En tom celle eller et gjentakelsestegn ble lest som det samme som over, i disse radene: %1.</translation>
    </message>
    <message>
        <source>These were read as subheadings: %1.</source>
        <translation>Disse ble lest som mellomoverskrifter: %1.</translation>
    </message>
    <message>
        <source>a subheading</source>
        <translation>en mellomoverskrift</translation>
    </message>
    <message>
        <source>These rows are hidden in the sheet, and were imported: %1.</source>
        <translation>Disse radene er skjult i arket og ble importert: %1.</translation>
    </message>
    <message>
        <source>hidden in the sheet</source>
        <translation>skjult i arket</translation>
    </message>
    <message>
        <source>yes or no</source>
        <translation>ja eller nei</translation>
    </message>
    <message>
        <source>found “%1” under “%2”; expected %3</source>
        <translation>fant «%1» under «%2»; ventet %3</translation>
    </message>
    <message>
        <source>this refers to something that does not exist</source>
        <translation>dette viser til noe som ikke finnes</translation>
    </message>
    <message>
        <source>this is none of the formats that open: a .slotwise project, or a .fet, .ctt, .ectt or .tim instance</source>
        <translation>dette er ingen av formatene som kan åpnes: et .slotwise-prosjekt, eller en .fet-, .ctt-, .ectt- eller .tim-instans</translation>
    </message>
    <message>
        <source>there is not enough memory to read this file</source>
        <translation>det er ikke nok minne til å lese denne filen</translation>
    </message>
    <message>
        <source>the holiday ends before it begins</source>
        <translation>ferien slutter før den begynner</translation>
    </message>
    <message>
        <source>This release does not know these keys in %1, and saving leaves them out: %2.</source>
        <translation>Denne utgaven kjenner ikke disse nøklene i %1, og lagring utelater dem: %2.</translation>
    </message>
    <message>
        <source>this release of Slotwise has no kind of rule “%1”</source>
        <translation>denne utgaven av Slotwise har ingen regeltype «%1»</translation>
    </message>
    <message>
        <source>this is not a text file; expected CSV, TSV, .xlsx or .ods</source>
        <translation>dette er ikke en tekstfil; ventet CSV, TSV, .xlsx eller .ods</translation>
    </message>
    <message>
        <source>there is not enough memory for a table of this size</source>
        <translation>det er ikke nok minne til en så stor tabell</translation>
    </message>
    <message>
        <source>this is not an .xlsx or .ods workbook, or it is damaged</source>
        <translation>dette er ikke en .xlsx- eller .ods-arbeidsbok, eller den er skadet</translation>
    </message>
    <message>
        <source>groups</source>
        <translation>grupper</translation>
    </message>
    <message>
        <source>events of several periods</source>
        <translation>aktiviteter på flere timer</translation>
    </message>
    <message>
        <source>events with no room, or with their own number of seats</source>
        <translation>aktiviteter uten rom, eller med eget antall plasser</translation>
    </message>
    <message>
        <source>rules other than orderings and the three dislikes at weight 1</source>
        <translation>andre regler enn rekkefølger og de tre ulempene med vekt 1</translation>
    </message>
    <message>
        <source>students of %1 also take %2</source>
        <translation>studenter i %1 tar også %2</translation>
    </message>
    <message>
        <source>No room that suits %1 is allowed to it.</source>
        <translation>Ingen av rommene som passer for %1, er tillatt for den.</translation>
    </message>
    <message numerus="yes">
        <source>No time is open to %1 for its %n period(s): each is closed to it, to its people or to its rooms.</source>
        <translation>
            <numerusform>Ingen tid er åpen for %1 med sin %n time: hver er stengt for den, for deltakerne eller for rommene dens.</numerusform>
            <numerusform>Ingen tid er åpen for %1 med sine %n timer: hver er stengt for den, for deltakerne eller for rommene dens.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 periods of teaching (%2) can only use %3, with %n open place(s) in all.</source>
        <translation>
            <numerusform>%1 timer undervisning (%2) kan bare bruke %3, med %n åpen plass i alt.</numerusform>
            <numerusform>%1 timer undervisning (%2) kan bare bruke %3, med %n åpne plasser i alt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Too many events for %1: %2 periods (%3) must share %n open time slot(s).</source>
        <translation>
            <numerusform>For mange aktiviteter for %1: %2 timer (%3) må dele %n åpen tid.</numerusform>
            <numerusform>For mange aktiviteter for %1: %2 timer (%3) må dele %n åpne tider.</numerusform>
        </translation>
    </message>
    <message>
        <source>breaks %1</source>
        <translation>bryter %1</translation>
    </message>
    <message>
        <source>needs a room</source>
        <translation>trenger et rom</translation>
    </message>
    <message>
        <source>it would run past the end of the day</source>
        <translation>den ville vare ut over dagens slutt</translation>
    </message>
    <message>
        <source>this time is a break</source>
        <translation>denne tiden er en pause</translation>
    </message>
    <message>
        <source>%1 does not hold</source>
        <translation>%1 er ikke oppfylt</translation>
    </message>
    <message>
        <source>%1 is broken by %2</source>
        <translation>%1 brytes av %2</translation>
    </message>
    <message>
        <source>closed to the event or its people</source>
        <translation>stengt for aktiviteten eller deltakerne</translation>
    </message>
    <message>
        <source>This must cannot hold, wherever its events go: %1</source>
        <translation>Dette kravet kan ikke oppfylles, uansett hvor aktivitetene legges: %1</translation>
    </message>
    <message>
        <source>The musts in the way: %1</source>
        <translation>Kravene som står i veien: %1</translation>
    </message>
    <message>
        <source>every teacher</source>
        <translation>hver lærer</translation>
    </message>
    <message>
        <source>every student</source>
        <translation>hver student</translation>
    </message>
    <message>
        <source>everyone</source>
        <translation>enhver</translation>
    </message>
    <message>
        <source>nobody</source>
        <translation>ingen</translation>
    </message>
    <message>
        <source>each of %1</source>
        <translation>hver av %1</translation>
    </message>
    <message>
        <source>all events</source>
        <translation>alle aktiviteter</translation>
    </message>
    <message>
        <source>the meetings</source>
        <translation>øktene</translation>
    </message>
    <message>
        <source>each course’s meetings</source>
        <translation>øktene i hvert emne</translation>
    </message>
    <message>
        <source>the events</source>
        <translation>aktivitetene</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 i %2</translation>
    </message>
    <message>
        <source>%1 of the kind %2</source>
        <translation>%1 av typen %2</translation>
    </message>
    <message>
        <source>%1 taught by %2</source>
        <translation>%1 med %2 som lærer</translation>
    </message>
    <message>
        <source>%1 attended by %2</source>
        <translation>%1 for %2</translation>
    </message>
    <message numerus="yes">
        <source>%1 that last %n period(s)</source>
        <translation>
            <numerusform>%1 på %n time</numerusform>
            <numerusform>%1 på %n timer</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (each course apart)</source>
        <translation>%1 (hvert emne for seg)</translation>
    </message>
    <message>
        <source>any time</source>
        <translation>hele uken</translation>
    </message>
    <message>
        <source>This counts {events}.</source>
        <translation>Dette gjelder {events}.</translation>
    </message>
    <message>
        <source>This looks at {times}.</source>
        <translation>Dette gjelder disse tidene: {times}.</translation>
    </message>
    <message>
        <source>Must</source>
        <translation>Krav</translation>
    </message>
    <message>
        <source>Wish, weight %1</source>
        <translation>Ønske, vekt %1</translation>
    </message>
    <message>
        <source>rules</source>
        <translation>regler</translation>
    </message>
    <message>
        <source>events and people under rules</source>
        <translation>aktiviteter og personer under regler</translation>
    </message>
    <message>
        <source>courses</source>
        <translation>emner</translation>
    </message>
    <message>
        <source>kinds of event</source>
        <translation>aktivitetstyper</translation>
    </message>
    <message>
        <source>buildings</source>
        <translation>bygninger</translation>
    </message>
    <message>
        <source>lengths</source>
        <translation>lengder</translation>
    </message>
    <message>
        <source>group %1</source>
        <translation>gruppe %1</translation>
    </message>
    <message>
        <source>no time</source>
        <translation>ingen tid</translation>
    </message>
    <message>
        <source>the group “%1” is a part of itself</source>
        <translation>gruppen «%1» er en del av seg selv</translation>
    </message>
    <message>
        <source>the week needs at least one day, and each day a weekday or a label</source>
        <translation>uken trenger minst én dag, og hver dag en ukedag eller et navn</translation>
    </message>
    <message>
        <source>“%1” must last from 1 to %2 periods</source>
        <translation>«%1» må vare fra 1 til %2 timer</translation>
    </message>
    <message>
        <source>rule %1 has a number that is out of range</source>
        <translation>regel %1 har et tall utenfor det tillatte området</translation>
    </message>
    <message numerus="yes">
        <source>%n group(s)</source>
        <translation>
            <numerusform>%n gruppe</numerusform>
            <numerusform>%n grupper</numerusform>
        </translation>
    </message>
    <message>
        <source>The search ended at the first complete timetable.</source>
        <translation>Søket sluttet ved den første fullstendige timeplanen.</translation>
    </message>
    <message numerus="yes">
        <source>%n student(s) double-booked</source>
        <translation>
            <numerusform>%n student dobbeltbooket</numerusform>
            <numerusform>%n studenter dobbeltbooket</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n teacher(s) double-booked</source>
        <translation>
            <numerusform>%n lærer dobbeltbooket</numerusform>
            <numerusform>%n lærere dobbeltbooket</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n room(s) double-booked</source>
        <translation>
            <numerusform>%n rom dobbeltbooket</numerusform>
            <numerusform>%n rom dobbeltbooket</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n event(s) in an unsuitable room</source>
        <translation>
            <numerusform>%n aktivitet i et uegnet rom</numerusform>
            <numerusform>%n aktiviteter i uegnede rom</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n event(s) at a closed time</source>
        <translation>
            <numerusform>%n aktivitet på en stengt tid</numerusform>
            <numerusform>%n aktiviteter på stengte tider</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n must(s) broken</source>
        <translation>
            <numerusform>%n krav brutt</numerusform>
            <numerusform>%n krav brutt</numerusform>
        </translation>
    </message>
    <message>
        <source>The cost of the missed wishes; lower is better.</source>
        <translation>Kostnaden for ønskene som ikke er oppfylt; lavere er bedre.</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Side %1 av %2</translation>
    </message>
    <message>
        <source>%1, and pinned there</source>
        <translation>%1, og låst der</translation>
    </message>
    <message>
        <source>Change %1: %2</source>
        <translation>Endre %1: %2</translation>
    </message>
    <message>
        <source>Closed times</source>
        <translation>Stengte tider</translation>
    </message>
    <message>
        <source>Disliked times</source>
        <translation>Uønskede tider</translation>
    </message>
    <message>
        <source>Only teachers, groups and rooms have times of their own.</source>
        <translation>Bare lærere, grupper og rom har egne tider.</translation>
    </message>
    <message>
        <source>Add a rule</source>
        <translation>Legg til en regel</translation>
    </message>
    <message>
        <source>Added: %1</source>
        <translation>Lagt til: %1</translation>
    </message>
    <message>
        <source>Edit the rule</source>
        <translation>Rediger regelen</translation>
    </message>
    <message numerus="yes">
        <source>%n event(s) lost their place.</source>
        <translation>
            <numerusform>%n aktivitet mistet plassen sin.</numerusform>
            <numerusform>%n aktiviteter mistet plassen sin.</numerusform>
        </translation>
    </message>
    <message>
        <source>Found “%1”; expected a whole number from %2 to %3.</source>
        <translation>Fant «%1»; ventet et heltall fra %2 til %3.</translation>
    </message>
    <message>
        <source>Groups or size</source>
        <translation>Grupper eller antall</translation>
    </message>
    <message>
        <source>The meetings differ in this. Give one value for all, or change each in the table of meetings.</source>
        <translation>Øktene er ulike her. Oppgi én verdi for alle, eller endre hver av dem i tabellen over økter.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Navn</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Kode</translation>
    </message>
    <message>
        <source>Meetings</source>
        <translation>Økter</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nei</translation>
    </message>
    <message>
        <source>Found “%1”; expected “%2” or “%3”.</source>
        <translation>Fant «%1»; ventet «%2» eller «%3».</translation>
    </message>
    <message>
        <source>Course</source>
        <translation>Emne</translation>
    </message>
    <message>
        <source>In a room</source>
        <translation>I et rom</translation>
    </message>
    <message>
        <source>%1 is as large as its parts together. Change their sizes.</source>
        <translation>%1 er like stor som delene til sammen. Endre størrelsen på dem.</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Størrelse</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Deler</translation>
    </message>
    <message>
        <source>Full name</source>
        <translation>Fullt navn</translation>
    </message>
    <message>
        <source>Seats</source>
        <translation>Plasser</translation>
    </message>
    <message>
        <source>Courses</source>
        <translation>Emner</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Grupper</translation>
    </message>
    <message>
        <source>Buildings</source>
        <translation>Bygninger</translation>
    </message>
    <message>
        <source>Kinds</source>
        <translation>Typer</translation>
    </message>
    <message>
        <source>closed</source>
        <translation>stengt</translation>
    </message>
    <message>
        <source>disliked</source>
        <translation>uønsket</translation>
    </message>
    <message>
        <source>Type or paste. A length is in periods. Separate names with “;”: new teachers, groups and needs are created.</source>
        <translation>Skriv eller lim inn. Lengden er i timer. Skill navn med «;»: nye lærere, grupper og behov opprettes.</translation>
    </message>
    <message>
        <source>Every weekly meeting, also those without a course. A change reaches all selected rows.</source>
        <translation>Alle ukentlige økter, også de uten emne. En endring gjelder alle valgte rader.</translation>
    </message>
    <message>
        <source>Programmes, years and lab groups. A group clashes with its parts, and its parts can meet at the same time.</source>
        <translation>Studieprogrammer, årstrinn og labgrupper. En gruppe kolliderer med delene sine, og delene kan ha undervisning samtidig.</translation>
    </message>
    <message>
        <source>A teacher never teaches at a closed time, and at a disliked one only if need be.</source>
        <translation>En lærer underviser aldri på en stengt tid, og på en uønsket bare hvis det trengs.</translation>
    </message>
    <message>
        <source>Only needed where students choose their own courses. Groups with a size will do otherwise.</source>
        <translation>Trengs bare der studentene velger emner selv. Ellers holder det med grupper som har en størrelse.</translation>
    </message>
    <message>
        <source>An event gets a room with enough seats and all the features that it needs.</source>
        <translation>En aktivitet får et rom med nok plasser og alt utstyret den trenger.</translation>
    </message>
    <message>
        <source>Rules can limit how often people change building, and give them time for it.</source>
        <translation>Regler kan begrense hvor ofte folk bytter bygning, og gi dem tid til det.</translation>
    </message>
    <message>
        <source>What rooms have and events need, such as a projector or wet benches.</source>
        <translation>Det rom har og aktiviteter trenger, som projektor eller våtbenker.</translation>
    </message>
    <message>
        <source>Tags such as “lecture” and “lab”, by which rules and colours can choose events.</source>
        <translation>Merkelapper som «forelesning» og «lab», som regler og farger kan velge aktiviteter etter.</translation>
    </message>
    <message>
        <source>No room</source>
        <translation>Uten rom</translation>
    </message>
    <message>
        <source>No teacher</source>
        <translation>Uten lærer</translation>
    </message>
    <message>
        <source>No group</source>
        <translation>Uten gruppe</translation>
    </message>
    <message>
        <source>Move it, swap it, or unplace it. Esc cancels.</source>
        <translation>Flytt den, bytt den eller ta den ut. Esc avbryter.</translation>
    </message>
    <message>
        <source>Double-click an event</source>
        <translation>Dobbeltklikk på en aktivitet</translation>
    </message>
    <message>
        <source>Edit it and its course.</source>
        <translation>Rediger den og emnet dens.</translation>
    </message>
    <message>
        <source>Right-click an event</source>
        <translation>Høyreklikk på en aktivitet</translation>
    </message>
    <message>
        <source>Pin it, tie it to a room or another event, or show its weeks.</source>
        <translation>Lås den, knytt den til et rom eller en annen aktivitet, eller vis ukene dens.</translation>
    </message>
    <message>
        <source>Click a day, a time or a name</source>
        <translation>Klikk på en dag, en tid eller et navn</translation>
    </message>
    <message>
        <source>Select the row, or the day.</source>
        <translation>Velg raden, eller dagen.</translation>
    </message>
    <message>
        <source>Go to the next event at the same time.</source>
        <translation>Gå til neste aktivitet på samme tid.</translation>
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
    <message>
        <source>Method</source>
        <translation>Metode</translation>
    </message>
    <message>
        <source>The method of the next search. Automatic gives the best timetables: a short tabu search, then annealing.</source>
        <translation>Metoden for neste søk. Automatisk gir de beste timeplanene: et kort tabusøk, så simulert kjøling.</translation>
    </message>
    <message>
        <source>The selected events are in no room.</source>
        <translation>De valgte aktivitetene er ikke i noe rom.</translation>
    </message>
    <message>
        <source>Tie to a roo&amp;m</source>
        <translation>&amp;Knytt til et rom</translation>
    </message>
    <message>
        <source>The &amp;room that it is in</source>
        <translation>&amp;Rommet den er i</translation>
    </message>
    <message>
        <source>&amp;Choose rooms…</source>
        <translation>&amp;Velg rom …</translation>
    </message>
    <message>
        <source>Tie to another e&amp;vent</source>
        <translation>Knytt til e&amp;n annen aktivitet</translation>
    </message>
    <message>
        <source>At the &amp;same time</source>
        <translation>På &amp;samme tid</translation>
    </message>
    <message>
        <source>&amp;Back to back</source>
        <translation>Rett &amp;etter hverandre</translation>
    </message>
    <message>
        <source>&amp;Earlier in the week</source>
        <translation>&amp;Tidligere i uken</translation>
    </message>
    <message>
        <source>At different &amp;times</source>
        <translation>På &amp;ulike tider</translation>
    </message>
    <message>
        <source>On different &amp;days</source>
        <translation>På ulike &amp;dager</translation>
    </message>
    <message>
        <source>In the same &amp;room</source>
        <translation>I samme &amp;rom</translation>
    </message>
    <message>
        <source>a .tim file cannot hold a faculty; expected the extension .slotwise</source>
        <translation>en .tim-fil har ikke plass til et fakultet; ventet filendelsen .slotwise</translation>
    </message>
    <message>
        <source>As it cools, fewer moves pass.</source>
        <translation>Når det kjølner, godtas færre trekk.</translation>
    </message>
    <message>
        <source>%1 has no place</source>
        <translation>%1 har ingen plass</translation>
    </message>
    <message numerus="yes">
        <source>%n group(s) double-booked</source>
        <translation>
            <numerusform>%n gruppe dobbeltbooket</numerusform>
            <numerusform>%n grupper dobbeltbooket</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, and pinned to that time</source>
        <translation>%1, og låst til den tiden</translation>
    </message>
    <message numerus="yes">
        <source>Added %n rule(s).</source>
        <translation>
            <numerusform>La til %n regel.</numerusform>
            <numerusform>La til %n regler.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing was ticked to tie it to, so no rule was added.</source>
        <translation>Ingenting var krysset av å knytte den til, så ingen regel ble lagt til.</translation>
    </message>
    <message>
        <source>How much the construction avoids a place that waiting events could use.</source>
        <translation>Hvor mye oppbyggingen unngår en plass som ventende aktiviteter kunne brukt.</translation>
    </message>
    <message>
        <source>How much it avoids a time at which many rooms are taken.</source>
        <translation>Hvor mye den unngår en tid der mange rom er opptatt.</translation>
    </message>
    <message>
        <source>How much it avoids giving a student a class in the last period.</source>
        <translation>Hvor mye den unngår å gi en student undervisning i siste time.</translation>
    </message>
    <message>
        <source>How much it avoids giving a student three classes in a row.</source>
        <translation>Hvor mye den unngår å gi en student tre timer på rad.</translation>
    </message>
    <message>
        <source>How much it avoids leaving a student with only one class in a day.</source>
        <translation>Hvor mye den unngår å gi en student bare én time på en dag.</translation>
    </message>
    <message>
        <source>Weight w%1</source>
        <translation>Vekt w%1</translation>
    </message>
    <message>
        <source>Restarts</source>
        <translation>Omstarter</translation>
    </message>
    <message>
        <source>How often a construction that gets stuck starts again, before the repair takes over.</source>
        <translation>Hvor ofte en oppbygging som står fast, starter på nytt før reparasjonen tar over.</translation>
    </message>
    <message>
        <source>First tenure Tb</source>
        <translation>Første tabutid Tb</translation>
    </message>
    <message>
        <source>An event that has moved stays put for at least this many moves from its new day.</source>
        <translation>En flyttet aktivitet ligger i ro i minst så mange trekk fra sin nye dag.</translation>
    </message>
    <message>
        <source>Lowest later Tb</source>
        <translation>Laveste senere Tb</translation>
    </message>
    <message>
        <source>After each chain, Tb is drawn anew, and is at least this.</source>
        <translation>Etter hver kjede trekkes Tb på nytt, og er minst dette.</translation>
    </message>
    <message>
        <source>Highest later Tb</source>
        <translation>Høyeste senere Tb</translation>
    </message>
    <message>
        <source>After each chain, Tb is drawn anew, and is at most this.</source>
        <translation>Etter hver kjede trekkes Tb på nytt, og er høyst dette.</translation>
    </message>
    <message>
        <source>Factor in Tp</source>
        <translation>Faktor i Tp</translation>
    </message>
    <message>
        <source>How fast the tenure grows as the current timetable gets worse than the best.</source>
        <translation>Hvor fort tabutiden vokser når den nåværende timeplanen blir dårligere enn den beste.</translation>
    </message>
    <message>
        <source>Cap on Td</source>
        <translation>Tak for Td</translation>
    </message>
    <message>
        <source>The tenure grows to at most this many times Tb.</source>
        <translation>Tabutiden vokser til høyst så mange ganger Tb.</translation>
    </message>
    <message>
        <source>Random addition r</source>
        <translation>Tilfeldig tillegg r</translation>
    </message>
    <message>
        <source>Up to this many moves are added to each tenure, so that the search does not go in circles.</source>
        <translation>Inntil så mange trekk legges til hver tabutid, så søket ikke går i ring.</translation>
    </message>
    <message>
        <source>Frequency penalty p</source>
        <translation>Frekvensstraff p</translation>
    </message>
    <message>
        <source>Each move marks its event by this much, and of two equal moves the less marked goes first.</source>
        <translation>Hvert trekk merker aktiviteten så mye, og av to like trekk går det minst merkede først.</translation>
    </message>
    <message>
        <source>Growth of p</source>
        <translation>Vekst i p</translation>
    </message>
    <message>
        <source>The mark grows by this share with every move, so that recent moves count most.</source>
        <translation>Merket vokser med denne andelen for hvert trekk, så de siste trekkene teller mest.</translation>
    </message>
    <message>
        <source>Chance of the coin</source>
        <translation>Myntens sjanse</translation>
    </message>
    <message>
        <source>Going down the sorted list, each move that is not tabu is taken with this chance.</source>
        <translation>Nedover den sorterte listen tas hvert trekk som ikke er tabu, med denne sannsynligheten.</translation>
    </message>
    <message>
        <source>Idle moves</source>
        <translation>Trekk uten bedring</translation>
    </message>
    <message>
        <source>After this many moves without a new best, an ejection chain shakes the timetable.</source>
        <translation>Etter så mange trekk uten ny beste rister en utkastingskjede timeplanen.</translation>
    </message>
    <message>
        <source>Shortest chain</source>
        <translation>Korteste kjede</translation>
    </message>
    <message>
        <source>A chain&apos;s length is drawn at random, and is at least this.</source>
        <translation>Kjedens lengde trekkes tilfeldig, og er minst dette.</translation>
    </message>
    <message>
        <source>Longest chain</source>
        <translation>Lengste kjede</translation>
    </message>
    <message>
        <source>A chain&apos;s length is drawn at random, and is at most this.</source>
        <translation>Kjedens lengde trekkes tilfeldig, og er høyst dette.</translation>
    </message>
    <message>
        <source>Tenure in a chain</source>
        <translation>Tabutid i en kjede</translation>
    </message>
    <message>
        <source>An event that a chain has moved stays put for this many of its steps.</source>
        <translation>En aktivitet som kjeden har flyttet, ligger i ro i så mange av kjedens trinn.</translation>
    </message>
    <message>
        <source>%1 moved from %2 to %3.</source>
        <translation>%1 ble flyttet fra %2 til %3.</translation>
    </message>
    <message>
        <source>The penalty stays at %1.</source>
        <translation>Straffen forblir %1.</translation>
    </message>
    <message>
        <source>The penalty changes by %1, to %2.</source>
        <translation>Straffen endres med %1, til %2.</translation>
    </message>
    <message>
        <source>The event is tabu, but the move gives the best timetable yet, so it is allowed (aspiration).</source>
        <translation>Aktiviteten er tabu, men trekket gir den beste timeplanen hittil, så det tillates (aspirasjon).</translation>
    </message>
    <message>
        <source>Every move is tabu, so the best of them is taken.</source>
        <translation>Alle trekk er tabu, så det beste av dem tas.</translation>
    </message>
    <message numerus="yes">
        <source>Before it in the list, %n move(s) are tabu.</source>
        <translation>
            <numerusform>Foran det i listen er %n trekk tabu.</numerusform>
            <numerusform>Foran det i listen er %n trekk tabu.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The coin passed over %n move(s).</source>
        <translation>
            <numerusform>Mynten hoppet over %n trekk.</numerusform>
            <numerusform>Mynten hoppet over %n trekk.</numerusform>
        </translation>
    </message>
    <message>
        <source>No other move is left.</source>
        <translation>Ingen andre trekk er igjen.</translation>
    </message>
    <message>
        <source>The coin took this one.</source>
        <translation>Mynten tok dette.</translation>
    </message>
    <message>
        <source>No event can take the hole, so the chain ends here.</source>
        <translation>Ingen aktivitet kan ta hullet, så kjeden slutter her.</translation>
    </message>
    <message>
        <source>Its old place is the next hole.</source>
        <translation>Den gamle plassen er neste hull.</translation>
    </message>
    <message>
        <source>That ends the chain.</source>
        <translation>Dermed er kjeden slutt.</translation>
    </message>
    <message numerus="yes">
        <source>It is now tabu until %n event(s) have moved from a place on %1.</source>
        <translation>
            <numerusform>Aktiviteten er nå tabu til %n aktivitet er flyttet fra en plass på %1.</numerusform>
            <numerusform>Aktiviteten er nå tabu til %n aktiviteter er flyttet fra en plass på %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has no possible place, so the construction starts again.</source>
        <translation>%1 har ingen mulig plass, så oppbyggingen starter på nytt.</translation>
    </message>
    <message>
        <source>%1 has no possible place, and is left to the repair.</source>
        <translation>%1 har ingen mulig plass, og overlates til reparasjonen.</translation>
    </message>
    <message>
        <source>%1 is next, since no waiting event has fewer possible places: it has %2.</source>
        <translation>%1 står for tur, siden ingen ventende aktivitet har færre mulige plasser: den har %2.</translation>
    </message>
    <message>
        <source>It goes to %1, whose weight of %2 is the lowest.</source>
        <translation>Den legges til %1, som har lavest vekt, %2.</translation>
    </message>
    <message numerus="yes">
        <source>Chance chose among the %n place(s) of that weight.</source>
        <translation>
            <numerusform>Det ble trukket blant %n plass med den vekten.</numerusform>
            <numerusform>Det ble trukket blant de %n plassene med den vekten.</numerusform>
        </translation>
    </message>
    <message>
        <source>The search is paused. Press Step to see its next move.</source>
        <translation>Søket står på pause. Trykk Trinn for å se neste trekk.</translation>
    </message>
    <message>
        <source>Nothing moved.</source>
        <translation>Ingenting ble flyttet.</translation>
    </message>
    <message>
        <source>The repair puts an unplaced event where it pushes out the events that are easiest to place again.</source>
        <translation>Reparasjonen legger en uplassert aktivitet der den skyver ut de aktivitetene som er lettest å plassere igjen.</translation>
    </message>
    <message>
        <source>A step of the annealing tries several random moves. It keeps those that do no harm, and others by a chance that falls with the temperature.</source>
        <translation>Et trinn i kjølingen prøver flere tilfeldige trekk. Det beholder dem som ikke skader, og andre med en sannsynlighet som synker med temperaturen.</translation>
    </message>
    <message>
        <source>Ejection chain, step %1 of %2</source>
        <translation>Utkastingskjede, trinn %1 av %2</translation>
    </message>
    <message numerus="yes">
        <source>The hole is %1, and %n event(s) want it.</source>
        <translation>
            <numerusform>Hullet er %1, og %n aktivitet vil ha det.</numerusform>
            <numerusform>Hullet er %1, og %n aktiviteter vil ha det.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 takes it, and leaves the next hole.</source>
        <translation>%1 tar det, og etterlater neste hull.</translation>
    </message>
    <message>
        <source>✓ taken, though tabu</source>
        <translation>✓ tatt, tross tabu</translation>
    </message>
    <message>
        <source>✓ taken</source>
        <translation>✓ tatt</translation>
    </message>
    <message>
        <source>tabu for %1</source>
        <translation>tabu i %1</translation>
    </message>
    <message>
        <source>passed over</source>
        <translation>hoppet over</translation>
    </message>
    <message>
        <source>waiting events that could use the place</source>
        <translation>ventende aktiviteter som passer her</translation>
    </message>
    <message>
        <source>rooms already taken at that time</source>
        <translation>rom som alt er opptatt da</translation>
    </message>
    <message>
        <source>more classes in the last period</source>
        <translation>mer undervisning i siste time</translation>
    </message>
    <message>
        <source>more cases of three classes in a row</source>
        <translation>flere tilfeller av tre timer på rad</translation>
    </message>
    <message>
        <source>more days with only one class</source>
        <translation>flere dager med bare én time</translation>
    </message>
    <message>
        <source>points</source>
        <translation>poeng</translation>
    </message>
    <message>
        <source>Shares of the rules</source>
        <translation>Reglenes andeler</translation>
    </message>
    <message>
        <source>Which wishes the best timetable&apos;s penalty comes from.</source>
        <translation>Hvilke ønsker straffen i beste timeplan kommer fra.</translation>
    </message>
    <message>
        <source>% of the penalty</source>
        <translation>% av straffen</translation>
    </message>
    <message>
        <source>others</source>
        <translation>andre</translation>
    </message>
    <message>
        <source>Still to be placed</source>
        <translation>Igjen å plassere</translation>
    </message>
    <message>
        <source>moves</source>
        <translation>trekk</translation>
    </message>
    <message>
        <source>They shake a stuck search. Click one to play it back.</source>
        <translation>De rister løs søket. Klikk på en for å spille den av.</translation>
    </message>
    <message>
        <source>penalty</source>
        <translation>straff</translation>
    </message>
    <message>
        <source>% accepted</source>
        <translation>% godtatt</translation>
    </message>
    <message>
        <source>Moves tried: %1 (%2 a second)</source>
        <translation>Prøvde trekk: %1 (%2 per sekund)</translation>
    </message>
    <message>
        <source>Moves: %1 (%2 a second)</source>
        <translation>Trekk: %1 (%2 per sekund)</translation>
    </message>
    <message>
        <source>↑ %1, stretched (√)</source>
        <translation>↑ %1, strukket (√)</translation>
    </message>
    <message>
        <source>milliseconds of search</source>
        <translation>millisekunder med søk</translation>
    </message>
    <message>
        <source>seconds of search</source>
        <translation>sekunder med søk</translation>
    </message>
    <message>
        <source>%1, stretched at the start (√)</source>
        <translation>%1, strukket i starten (√)</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message numerus="yes">
        <source>%n thread(s)</source>
        <translation>
            <numerusform>%n tråd</numerusform>
            <numerusform>%n tråder</numerusform>
        </translation>
    </message>
    <message>
        <source>Every core</source>
        <translation>Alle kjerner</translation>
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
        <source>seed %1</source>
        <translation>frø %1</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Kommando</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Tråder</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Frø</translation>
    </message>
    <message>
        <source>Runs %1 and %2 have the same settings.</source>
        <translation>Kjøring %1 og %2 har samme innstillinger.</translation>
    </message>
    <message>
        <source>From run %1 to run %2: %3.</source>
        <translation>Fra kjøring %1 til kjøring %2: %3.</translation>
    </message>
    <message>
        <source>The project&apos;s data was edited in between.</source>
        <translation>Prosjektdataene ble endret i mellomtiden.</translation>
    </message>
    <message>
        <source>a calendar needs a weekday for each day; give them in the project’s week</source>
        <translation>en kalender trenger en ukedag for hver dag; oppgi dem i prosjektets uke</translation>
    </message>
    <message>
        <source>a calendar needs clock times for each period; give them in the project’s week</source>
        <translation>en kalender trenger klokkeslett for hver time; oppgi dem i prosjektets uke</translation>
    </message>
    <message>
        <source>These were taken to be the same teacher: %1.</source>
        <translation>Disse ble regnet som samme lærer: %1.</translation>
    </message>
    <message>
        <source>the table does not say whether its hours are those when the teacher can teach, or cannot; choose one</source>
        <translation>tabellen sier ikke om tidene er dem da læreren kan undervise, eller ikke kan; velg én</translation>
    </message>
    <message>
        <source>Some cells mark days off, so the hours were read as those when the teacher can teach. A blank day was left open.</source>
        <translation>Noen celler markerer fridager, så tidene ble lest som dem da læreren kan undervise. En tom dag ble stående åpen.</translation>
    </message>
    <message>
        <source>These have several rows with different hours, which were added up: %1.</source>
        <translation>Disse har flere rader med ulike timetall, som ble lagt sammen: %1.</translation>
    </message>
    <message>
        <source>These must be held at the times that the table gives: %1.</source>
        <translation>Disse må holdes til tidene som tabellen oppgir: %1.</translation>
    </message>
    <message>
        <source>These have a time but no day, and must start at that time on some day: %1.</source>
        <translation>Disse har et tidspunkt, men ingen dag, og må begynne på det tidspunktet en eller annen dag: %1.</translation>
    </message>
    <message>
        <source>These must be held in the rooms that the table gives: %1.</source>
        <translation>Disse må holdes i rommene som tabellen oppgir: %1.</translation>
    </message>
    <message>
        <source>“%1” was read as a part of the year. The courses of all its values share one week, with its teachers and rooms.</source>
        <translation>«%1» ble lest som en del av året. Emnene for alle verdiene deler én uke, med lærerne og rommene.</translation>
    </message>
    <message>
        <source>These have seats for at most half of their group; if the rest need classes too, give each its own row and section: %1.</source>
        <translation>Disse har plass til høyst halve gruppen sin; trenger resten også undervisning, gi hver klasse sin egen rad og parallell: %1.</translation>
    </message>
    <message>
        <source>The teachers got their names from %1.</source>
        <translation>Lærerne fikk navnene sine fra %1.</translation>
    </message>
    <message>
        <source>Each of these was read as several names: %1.</source>
        <translation>Hver av disse ble lest som flere navn: %1.</translation>
    </message>
    <message>
        <source>Each of these was read as one name; if it is several, put semicolons between them: %1.</source>
        <translation>Hver av disse ble lest som ett navn; er det flere, sett semikolon mellom dem: %1.</translation>
    </message>
    <message>
        <source>The weekly hours of these practicals were kept as one meeting: %1.</source>
        <translation>Uketimene til disse labøvelsene ble beholdt som én økt: %1.</translation>
    </message>
    <message>
        <source>These rooms have no capacity, and were taken to be large enough for any event: %1.</source>
        <translation>Disse rommene har ingen kapasitet oppgitt, og ble regnet som store nok for alle aktiviteter: %1.</translation>
    </message>
    <message>
        <source>These sheets have the same headings, and were read as one table.</source>
        <translation>Disse arkene har de samme overskriftene, og ble lest som én tabell.</translation>
    </message>
    <message>
        <source>“%1” was read as these groups: %2.</source>
        <translation>«%1» ble lest som disse gruppene: %2.</translation>
    </message>
    <message>
        <source>only a .slotwise project can hold a remedy</source>
        <translation>bare et .slotwise-prosjekt kan romme en utvei</translation>
    </message>
    <message>
        <source>The proof:</source>
        <translation>Beviset:</translation>
    </message>
    <message>
        <source>What the pins break:</source>
        <translation>Det låsene bryter:</translation>
    </message>
    <message>
        <source>%1 was not written.</source>
        <translation>%1 ble ikke skrevet.</translation>
    </message>
    <message>
        <source>%1 has the first remedy and its timetable.</source>
        <translation>%1 har den første utveien og timeplanen dens.</translation>
    </message>
    <message>
        <source>%1 may teach at %2</source>
        <translation>%1 kan undervise %2</translation>
    </message>
    <message>
        <source>%1 may have classes at %2</source>
        <translation>%1 kan ha undervisning %2</translation>
    </message>
    <message>
        <source>%1 may be used at %2</source>
        <translation>%1 kan brukes %2</translation>
    </message>
    <message>
        <source>%1 may be held at %2</source>
        <translation>%1 kan holdes %2</translation>
    </message>
    <message>
        <source>the must “%1” is dropped</source>
        <translation>kravet «%1» sløyfes</translation>
    </message>
    <message>
        <source>the must “%1” says %2 instead of %3</source>
        <translation>kravet «%1» sier %2 i stedet for %3</translation>
    </message>
    <message>
        <source>%1 instead of %2</source>
        <translation>%1 i stedet for %2</translation>
    </message>
    <message>
        <source>%1 is pinned to %2.</source>
        <translation>%1 er låst til %2.</translation>
    </message>
    <message>
        <source>%1 is not available at %2.</source>
        <translation>%1 er ikke tilgjengelig %2.</translation>
    </message>
    <message>
        <source>%1 is unpinned</source>
        <translation>%1 låses opp</translation>
    </message>
    <message>
        <source>%1 are unpinned</source>
        <translation>%1 låses opp</translation>
    </message>
    <message>
        <source>Complete without any change.</source>
        <translation>Fullstendig uten noen endring.</translation>
    </message>
    <message>
        <source>%1, and if %2</source>
        <translation>%1, og hvis %2</translation>
    </message>
    <message>
        <source>Complete if %1.</source>
        <translation>Fullstendig hvis %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n remedy(s) found.</source>
        <translation>
            <numerusform>Fant %n utvei.</numerusform>
            <numerusform>Fant %n utveier.</numerusform>
        </translation>
    </message>
    <message>
        <source>No remedy was found in the time.</source>
        <translation>Ingen utvei ble funnet innen tiden.</translation>
    </message>
    <message>
        <source>Looking for remedies…</source>
        <translation>Leter etter utveier…</translation>
    </message>
    <message>
        <source>The project can be completed as it is.</source>
        <translation>Prosjektet kan fullføres slik det er.</translation>
    </message>
    <message>
        <source>No complete timetable exists, even without every must, closed time and pin.</source>
        <translation>Det finnes ingen fullstendig timeplan, selv uten krav, stengte tider og låser.</translation>
    </message>
    <message>
        <source>No complete timetable exists.</source>
        <translation>Det finnes ingen fullstendig timeplan.</translation>
    </message>
    <message>
        <source>No complete timetable keeps the pins.</source>
        <translation>Ingen fullstendig timeplan holder på låsene.</translation>
    </message>
    <message>
        <source>No complete timetable was found in the time, though one may exist.</source>
        <translation>Ingen fullstendig timeplan ble funnet innen tiden, men det kan finnes en.</translation>
    </message>
    <message>
        <source>No complete timetable has been found so far.</source>
        <translation>Ingen fullstendig timeplan er funnet så langt.</translation>
    </message>
    <message>
        <source>“slotwise-cli why” looks for the smallest changes that allow a complete timetable.</source>
        <translation>«slotwise-cli why» leter etter de minste endringene som gir en fullstendig timeplan.</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n student(s)</source>
        <translation>
            <numerusform>%1 av %n student</numerusform>
            <numerusform>%1 av %n studenter</numerusform>
        </translation>
    </message>
    <message>
        <source>Closed times and other musts leave them only %1.</source>
        <translation>Stengte tider og andre krav gir dem bare %1.</translation>
    </message>
    <message>
        <source>It gives the best timetable yet, and such a move is always taken.</source>
        <translation>Det gir den beste timeplanen hittil, og et slikt trekk tas alltid.</translation>
    </message>
    <message>
        <source>A coin is tossed for each move down the list, and it took the first.</source>
        <translation>Det kastes mynt for hvert trekk nedover listen, og den tok det første.</translation>
    </message>
    <message>
        <source>Complete, and every must holds</source>
        <translation>Fullstendig, alle krav er oppfylt</translation>
    </message>
    <message>
        <source>No remedy was found before the stop.</source>
        <translation>Ingen utvei ble funnet før stoppen.</translation>
    </message>
    <message>
        <source>Ma&amp;nual</source>
        <translation>&amp;Håndbok</translation>
    </message>
    <message>
        <source>These teachers cannot teach: %1.</source>
        <translation>Disse lærerne kan ikke undervise: %1.</translation>
    </message>
    <message>
        <source>The numbers in these columns were read as periods (write hours as 14:00): %1.</source>
        <translation>Tallene i disse kolonnene ble lest som undervisningstimer (skriv klokkeslett som 14:00): %1.</translation>
    </message>
    <message numerus="yes">
        <source>The week runs from %1 to %2, with %n period(s) a day. The first is %3.</source>
        <translation>
            <numerusform>Uken går fra %1 til %2, med %n time om dagen. Den første er %3.</numerusform>
            <numerusform>Uken går fra %1 til %2, med %n timer om dagen. Den første er %3.</numerusform>
        </translation>
    </message>
    <message>
        <source>No remedy was found.</source>
        <translation>Ingen utvei ble funnet.</translation>
    </message>
    <message>
        <source>No complete timetable was found. One may exist, but more time would not help.</source>
        <translation>Ingen fullstendig timeplan ble funnet. Det kan finnes en, men mer tid ville ikke hjelpe.</translation>
    </message>
    <message>
        <source>As it cools, fewer moves pass, and fewer events or musts float.</source>
        <translation>Når det kjølner, godtas færre trekk, og færre ting svever.</translation>
    </message>
    <message>
        <source>points, count</source>
        <translation>poeng, antall</translation>
    </message>
    <message>
        <source>%1; the result is kept in %2</source>
        <translation>%1; resultatet er tatt vare på i %2</translation>
    </message>
    <message>
        <source>standard output</source>
        <translation>standard utdata</translation>
    </message>
    <message>
        <source>this would replace “%1” with something that cannot hold its data; choose another file</source>
        <translation>dette ville erstatte «%1» med noe som ikke kan romme dataene i filen; velg en annen fil</translation>
    </message>
    <message>
        <source>the file has changed meanwhile, and was not replaced</source>
        <translation>filen er endret i mellomtiden, og ble ikke erstattet</translation>
    </message>
    <message>
        <source>“%1” has changed since it was opened or last saved.</source>
        <translation>«%1» er endret siden den ble åpnet eller sist lagret.</translation>
    </message>
    <message>
        <source>“%1” may have changed since it was opened or last saved.</source>
        <translation>«%1» kan være endret siden den ble åpnet eller sist lagret.</translation>
    </message>
    <message>
        <source>If you replace it, the changes that were made elsewhere are lost.</source>
        <translation>Hvis du erstatter den, går endringene som er gjort andre steder, tapt.</translation>
    </message>
    <message>
        <source>&amp;Save under another name…</source>
        <translation>&amp;Lagre under et annet navn …</translation>
    </message>
    <message>
        <source>&amp;Replace it</source>
        <translation>&amp;Erstatt den</translation>
    </message>
</context>
<context>
    <name>slotwise::limits::Text</name>
    <message>
        <source>the number of lectures</source>
        <translation>antall forelesninger</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ChainPlayer</name>
    <message>
        <source>Step of the chain</source>
        <translation>Trinn i kjeden</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Lukk</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>Stans</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Spill av</translation>
    </message>
    <message>
        <source>Penalty by step, %1 to %2</source>
        <translation>Straff per trinn, %1 til %2</translation>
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
        <source>PNG picture (*.png)</source>
        <translation>PNG-bilde (*.png)</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV-tabell (*.csv)</translation>
    </message>
    <message>
        <source>Export the charts</source>
        <translation>Eksporter diagrammene</translation>
    </message>
    <message>
        <source>Writing the file…</source>
        <translation>Skriver filen …</translation>
    </message>
    <message>
        <source>Zoom to the c&amp;onstruction</source>
        <translation>Zoom til &amp;oppbyggingen</translation>
    </message>
    <message>
        <source>Export as a &amp;figure…</source>
        <translation>Eksporter som fi&amp;gur …</translation>
    </message>
    <message>
        <source>Export the n&amp;umbers…</source>
        <translation>Eksporter t&amp;allene …</translation>
    </message>
    <message>
        <source>Only the latest chains of a long run are kept for playing back.</source>
        <translation>Bare de siste kjedene i en lang kjøring tas vare på for avspilling.</translation>
    </message>
    <message>
        <source>The project&apos;s data was edited after this run, so its chains cannot be played back.</source>
        <translation>Prosjektdataene ble endret etter denne kjøringen, så kjedene kan ikke spilles av.</translation>
    </message>
    <message>
        <source>The search on %1</source>
        <translation>Søket på %1</translation>
    </message>
    <message>
        <source>Run %1 · %2</source>
        <translation>Kjøring %1 · %2</translation>
    </message>
    <message>
        <source>They shake a stuck search.</source>
        <translation>De rister løs et søk som står fast.</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>SVG-tegning (*.svg)</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>PDF-dokument (*.pdf)</translation>
    </message>
    <message>
        <source>Export this chart a&amp;lone…</source>
        <translation>Eksporter bare &amp;dette diagrammet …</translation>
    </message>
    <message>
        <source>Run %1</source>
        <translation>Kjøring %1</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::CheckList</name>
    <message>
        <source>Type to filter</source>
        <translation>Skriv for å filtrere</translation>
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
    <message>
        <source>%1 (hidden)</source>
        <translation>%1 (skjult)</translation>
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
        <source>&amp;Undo: %1</source>
        <translation>&amp;Angre: %1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Gjør om: %1</translation>
    </message>
    <message>
        <source>&amp;Edit the event…</source>
        <translation>Red&amp;iger aktiviteten …</translation>
    </message>
    <message>
        <source>Show its &amp;weeks</source>
        <translation>Vi&amp;s ukeplanene</translation>
    </message>
    <message>
        <source>Ru&amp;les…</source>
        <translation>R&amp;egler …</translation>
    </message>
    <message>
        <source>Unpla&amp;ce</source>
        <translation>Ta &amp;ut</translation>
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
        <source>Suggestions</source>
        <translation>Forslag</translation>
    </message>
    <message>
        <source>Details of the selected event</source>
        <translation>Detaljer om den valgte aktiviteten</translation>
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
    <message>
        <source>Click an event to see its people, its needs and the rules that it breaks.</source>
        <translation>Klikk på en aktivitet for å se deltakerne, behovene og reglene den bryter.</translation>
    </message>
    <message numerus="yes">
        <source>%n period(s)</source>
        <translation>
            <numerusform>%n time</numerusform>
            <numerusform>%n timer</numerusform>
        </translation>
    </message>
    <message>
        <source>no room</source>
        <translation>ikke noe rom</translation>
    </message>
    <message>
        <source>Show its weeks</source>
        <translation>Vis ukene dens</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Rediger</translation>
    </message>
    <message>
        <source>Groups:</source>
        <translation>Grupper:</translation>
    </message>
    <message>
        <source>Suggestion (click to apply)</source>
        <translation>Forslag (klikk for å bruke)</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ExportDialog</name>
    <message>
        <source>A file for &amp;each, in a new folder</source>
        <translation>Én fil for &amp;hver, i en ny mappe</translation>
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
        <source>One &amp;overview of all</source>
        <translation>Én &amp;oversikt over alle</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papir</translation>
    </message>
    <message>
        <source>&amp;Leave out what it cannot hold</source>
        <translation>&amp;Utelat det den ikke kan inneholde</translation>
    </message>
    <message>
        <source>FET timetable (.xml)</source>
        <translation>FET-timeplan (.xml)</translation>
    </message>
    <message>
        <source>Curriculum timetable (.sol)</source>
        <translation>Studieplanbasert timeplan (.sol)</translation>
    </message>
    <message>
        <source>&amp;Paper:</source>
        <translation>&amp;Papir:</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ExportPreview</name>
    <message>
        <source>Previous</source>
        <translation>Forrige</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Neste</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Forhåndsvisning</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 av %2</translation>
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
        <source>Load a timetable</source>
        <translation>Hent en timeplan</translation>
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
    <message>
        <source>FET timetable (*.xml)</source>
        <translation>FET-timeplan (*.xml)</translation>
    </message>
    <message>
        <source>Curriculum timetable (*.sol)</source>
        <translation>Studieplanbasert timeplan (*.sol)</translation>
    </message>
    <message>
        <source>Tr&amp;y the competition sample</source>
        <translation>Prøv k&amp;onkurranseeksempelet</translation>
    </message>
    <message>
        <source>&amp;Load a timetable…</source>
        <translation>Hent en ti&amp;meplan …</translation>
    </message>
    <message>
        <source>Timetables (*.xml *.sol *.sln);;All files (*)</source>
        <translation>Timeplaner (*.xml *.sol *.sln);;Alle filer (*)</translation>
    </message>
    <message>
        <source>Save the &amp;timetable alone…</source>
        <translation>Lagre bare &amp;timeplanen …</translation>
    </message>
    <message>
        <source>Competition sample</source>
        <translation>Konkurranseeksempel</translation>
    </message>
    <message>
        <source>Projects, instances and tables (*.slotwise *.fet *.ctt *.ectt *.tim *.csv *.tsv *.xlsx *.ods);;All files (*)</source>
        <translation>Prosjekter, instanser og tabeller (*.slotwise *.fet *.ctt *.ectt *.tim *.csv *.tsv *.xlsx *.ods);;Alle filer (*)</translation>
    </message>
    <message>
        <source>The timetable still works with the new tables.</source>
        <translation>Timeplanen fungerer fortsatt med de nye tabellene.</translation>
    </message>
    <message>
        <source>With the new tables: %1.</source>
        <translation>Med de nye tabellene: %1.</translation>
    </message>
    <message>
        <source>%1 (copy)</source>
        <translation>%1 (kopi)</translation>
    </message>
    <message>
        <source>%1 (timetable)</source>
        <translation>%1 (timeplan)</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::Finder</name>
    <message>
        <source>%1 (event)</source>
        <translation>%1 (aktivitet)</translation>
    </message>
    <message>
        <source>Nothing has that name.</source>
        <translation>Ingenting har det navnet.</translation>
    </message>
    <message>
        <source>Find a course, room or person</source>
        <translation>Finn emne, rom eller person</translation>
    </message>
    <message>
        <source>%1 (course)</source>
        <translation>%1 (emne)</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::GridView</name>
    <message>
        <source>Nothing in the timetable passes this filter.</source>
        <translation>Ingenting i timeplanen passer til dette filteret.</translation>
    </message>
    <message>
        <source>There is nothing to show yet. Add courses and rooms under Edit → Project data, or import spreadsheets.</source>
        <translation>Det er ingenting å vise ennå. Legg til emner og rom under Rediger → Prosjektdata, eller importer regneark.</translation>
    </message>
    <message>
        <source>Timetable</source>
        <translation>Timeplan</translation>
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
    <message>
        <source>The grid shows another timetable than “%1”, so the differences are only listed.</source>
        <translation>Rutenettet viser en annen timeplan enn «%1», så forskjellene blir bare listet opp.</translation>
    </message>
    <message>
        <source>Restore and mark them</source>
        <translation>Gjenopprett og merk dem</translation>
    </message>
    <message>
        <source>Marks on the grid how two selected rows differ, or how one differs from the timetable on show. Two runs also get their curves in one chart.</source>
        <translation>Merker i rutenettet hvordan to valgte rader skiller seg, eller hvordan én skiller seg fra timeplanen som vises. To kjøringer får også kurvene sine i ett diagram.</translation>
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
    <message>
        <source>Choose a sheet for the courses or for the enrolments.</source>
        <translation>Velg et ark for emnene eller for påmeldingene.</translation>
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
        <source>&amp;Update the open project, and keep its timetable, pins and rules</source>
        <translation>&amp;Oppdater det åpne prosjektet, og behold timeplan, låser og regler</translation>
    </message>
    <message>
        <source>Choose the tables</source>
        <translation>Velg tabellene</translation>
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
    <message>
        <source>Courses</source>
        <translation>Emner</translation>
    </message>
    <message>
        <source>Teachers&apos; times</source>
        <translation>Lærernes tider</translation>
    </message>
    <message>
        <source>Courses and rooms are enough. They may be CSV, TSV, .xlsx or .ods files, and one workbook may hold them all.</source>
        <translation>Emner og rom er nok. De kan være CSV-, TSV-, .xlsx- eller .ods-filer, og én arbeidsbok kan ha alle.</translation>
    </message>
    <message>
        <source>Optional: which student takes which course, as rows, lists or a table of ticks.</source>
        <translation>Valgfritt: hvilken student som tar hvilket emne, som rader, lister eller en tabell med kryss.</translation>
    </message>
    <message>
        <source>Each room&apos;s name and capacity, and any type, building and features.</source>
        <translation>Hvert roms navn og kapasitet, og eventuelt type, bygning og utstyr.</translation>
    </message>
    <message>
        <source>Each course&apos;s groups or head count, teachers, meetings per week and their length.</source>
        <translation>Hvert emnes grupper eller antall studenter, lærere, økter per uke og lengden på dem.</translation>
    </message>
    <message>
        <source>Optional: when teachers cannot, or would rather not, teach.</source>
        <translation>Valgfritt: når lærere ikke kan, eller helst ikke vil, undervise.</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx *.ods);;All files (*)</source>
        <translation>Tabeller (*.csv *.tsv *.txt *.xlsx *.ods);;Alle filer (*)</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ImportReportPage</name>
    <message>
        <source>As the table says</source>
        <translation>Som tabellen sier</translation>
    </message>
    <message>
        <source>Split weekly hours into meetings of</source>
        <translation>Del uketimer i økter på</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisk</translation>
    </message>
    <message>
        <source>when they cannot teach</source>
        <translation>når de ikke kan undervise</translation>
    </message>
    <message>
        <source>when they would rather not teach</source>
        <translation>når de helst ikke vil undervise</translation>
    </message>
    <message>
        <source>when they can teach</source>
        <translation>når de kan undervise</translation>
    </message>
    <message>
        <source>The times listed for teachers are</source>
        <translation>Tidene som er oppført for lærere, er</translation>
    </message>
    <message>
        <source>Import the rows that are &amp;hidden in the sheets</source>
        <translation>Importer radene som er &amp;skjult i arkene</translation>
    </message>
    <message>
        <source>Add the usual &amp;wishes: a course on different days and in one room, and special rooms for those who need them</source>
        <translation>Legg til de &amp;vanlige ønskene: et emne på ulike dager og i ett rom, og spesialrom for dem som trenger dem</translation>
    </message>
    <message>
        <source>What was read</source>
        <translation>Dette ble lest</translation>
    </message>
    <message numerus="yes">
        <source>%n period(s)</source>
        <translation>
            <numerusform>%n time</numerusform>
            <numerusform>%n timer</numerusform>
        </translation>
    </message>
    <message>
        <source>Importing…</source>
        <translation>Importerer …</translation>
    </message>
    <message>
        <source>The timetable with the new tables:</source>
        <translation>Timeplanen med de nye tabellene:</translation>
    </message>
    <message>
        <source>Wishes that were added:</source>
        <translation>Ønsker som ble lagt til:</translation>
    </message>
    <message>
        <source>Nothing was imported. Answer below, or go back to correct it.</source>
        <translation>Ingenting ble importert. Svar nedenfor, eller gå tilbake og rett det.</translation>
    </message>
    <message>
        <source>Assumed, and yours to change under Project data:</source>
        <translation>Antatt, og kan endres under Prosjektdata:</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ImportWizard</name>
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
        <source>Add some under “%1” first.</source>
        <translation>Legg først til noen under «%1».</translation>
    </message>
    <message>
        <source>Click or drag over times, or click a day. Do it again to clear them.</source>
        <translation>Klikk eller dra over tider, eller klikk på en dag. Gjør det igjen for å fjerne dem.</translation>
    </message>
    <message>
        <source>Add or select a row at the left.</source>
        <translation>Legg til eller velg en rad til venstre.</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ItemTable</name>
    <message>
        <source>Type to filter</source>
        <translation>Skriv for å filtrere</translation>
    </message>
    <message>
        <source>Type to add…</source>
        <translation>Skriv for å legge til …</translation>
    </message>
    <message>
        <source>Fill in “%1” first.</source>
        <translation>Fyll ut «%1» først.</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>Legg til %1</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Lim inn</translation>
    </message>
    <message numerus="yes">
        <source>Remove %n item(s)</source>
        <translation>
            <numerusform>Fjern %n element</numerusform>
            <numerusform>Fjern %n elementer</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing was pasted. This table has no column “%1”.</source>
        <translation>Ingenting ble limt inn. Denne tabellen har ingen kolonne «%1».</translation>
    </message>
    <message>
        <source>Nothing was pasted. Row %1, “%2”: %3</source>
        <translation>Ingenting ble limt inn. Rad %1, «%2»: %3</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::KeyGestures</name>
    <message>
        <source>Choose a place with the arrow keys. Space drops the event there, and Esc cancels.</source>
        <translation>Velg en plass med piltastene. Mellomrom slipper aktiviteten der, og Esc avbryter.</translation>
    </message>
    <message>
        <source>%1, %2: free</source>
        <translation>%1, %2: ledig</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::Legend</name>
    <message>
        <source>Legend</source>
        <translation>Tegnforklaring</translation>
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
    <message>
        <source>among the best</source>
        <translation>blant de beste</translation>
    </message>
    <message>
        <source>break</source>
        <translation>pause</translation>
    </message>
    <message>
        <source>closed</source>
        <translation>stengt</translation>
    </message>
    <message>
        <source>disliked</source>
        <translation>uønsket</translation>
    </message>
    <message>
        <source>Drop here to unplace</source>
        <translation>Slipp her for å ta ut</translation>
    </message>
    <message>
        <source>Drag over times, or click a day, to mark them. Do it again to clear them. Esc ends the painting.</source>
        <translation>Dra over tider, eller klikk på en dag, for å merke dem. Gjør det igjen for å fjerne dem. Esc avslutter merkingen.</translation>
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
    <name>slotwise::ui::Manual</name>
    <message>
        <source>Manual, in English</source>
        <translation>Håndbok, på engelsk</translation>
    </message>
    <message>
        <source>The manual is not installed.</source>
        <translation>Håndboken er ikke installert.</translation>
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
    <message>
        <source>Forget this list</source>
        <translation>Glem denne listen</translation>
    </message>
    <message>
        <source>Why not?</source>
        <translation>Hvorfor ikke?</translation>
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
        <source>Broken rules</source>
        <translation>Brutte regler</translation>
    </message>
    <message>
        <source>Every event has a place, and every rule holds.</source>
        <translation>Alle aktiviteter har en plass, og alle regler er oppfylt.</translation>
    </message>
    <message>
        <source>The events to blame for a broken rule are listed here.</source>
        <translation>Her vises aktivitetene som er skyld i at en regel er brutt.</translation>
    </message>
    <message>
        <source>Impossible</source>
        <translation>Umulig</translation>
    </message>
    <message>
        <source>Too few events</source>
        <translation>For få aktiviteter</translation>
    </message>
    <message>
        <source>%1, for %2</source>
        <translation>%1, for %2</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ProjectEditor</name>
    <message>
        <source>Project data</source>
        <translation>Prosjektdata</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>Lukk</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>Uke</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regler</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>Semester</translation>
    </message>
    <message>
        <source>Close and &amp;solve</source>
        <translation>Lukk og &amp;løs</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ResourceChooser</name>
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
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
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
    <name>slotwise::ui::RuleForm</name>
    <message>
        <source>Must</source>
        <translation>Krav</translation>
    </message>
    <message>
        <source>Wish</source>
        <translation>Ønske</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Styrke</translation>
    </message>
    <message>
        <source>A must is never broken. A wish may be, at a cost.</source>
        <translation>Et krav brytes aldri. Et ønske kan brytes, men det koster.</translation>
    </message>
    <message>
        <source>weight</source>
        <translation>vekt</translation>
    </message>
    <message>
        <source>The penalty for each time that the wish is missed.</source>
        <translation>Straffen for hver gang ønsket ikke er oppfylt.</translation>
    </message>
    <message>
        <source>Change a rule</source>
        <translation>Endre en regel</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::RulesPage</name>
    <message>
        <source>Re&amp;move</source>
        <translation>&amp;Fjern</translation>
    </message>
    <message>
        <source>Who pays: %1</source>
        <translation>Går ut over: %1</translation>
    </message>
    <message>
        <source>Broken for: %1</source>
        <translation>Brutt for: %1</translation>
    </message>
    <message>
        <source>As added</source>
        <translation>Som lagt til</translation>
    </message>
    <message>
        <source>Broken and dearest first</source>
        <translation>Brutte og dyreste først</translation>
    </message>
    <message>
        <source>Only musts</source>
        <translation>Bare krav</translation>
    </message>
    <message>
        <source>Only wishes</source>
        <translation>Bare ønsker</translation>
    </message>
    <message>
        <source>Order of the rules</source>
        <translation>Reglenes rekkefølge</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regler</translation>
    </message>
    <message>
        <source>Add a rule: type to search</source>
        <translation>Legg til en regel: skriv for å søke</translation>
    </message>
    <message numerus="yes">
        <source>Remove %n rule(s)</source>
        <translation>
            <numerusform>Fjern %n regel</numerusform>
            <numerusform>Fjern %n regler</numerusform>
        </translation>
    </message>
    <message>
        <source>Type to filter</source>
        <translation>Skriv for å filtrere</translation>
    </message>
    <message>
        <source>No rules here. Add one with the box above.</source>
        <translation>Ingen regler her. Legg til en med feltet over.</translation>
    </message>
    <message>
        <source>Switch a rule on</source>
        <translation>Slå på en regel</translation>
    </message>
    <message>
        <source>Switch a rule off</source>
        <translation>Slå av en regel</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Styrke</translation>
    </message>
    <message>
        <source>In the timetable now</source>
        <translation>I timeplanen nå</translation>
    </message>
    <message>
        <source>switched off</source>
        <translation>slått av</translation>
    </message>
    <message>
        <source>holds</source>
        <translation>oppfylt</translation>
    </message>
    <message numerus="yes">
        <source>in %n event(s)</source>
        <translation>
            <numerusform>i %n aktivitet</numerusform>
            <numerusform>i %n aktiviteter</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>in %n course(s)</source>
        <translation>
            <numerusform>i %n emne</numerusform>
            <numerusform>i %n emner</numerusform>
        </translation>
    </message>
    <message>
        <source>broken</source>
        <translation>brutt</translation>
    </message>
    <message>
        <source>costs %1</source>
        <translation>koster %1</translation>
    </message>
    <message>
        <source>This rule is about kinds of event. Give some courses a kind first.</source>
        <translation>Denne regelen gjelder aktivitetstyper. Gi noen emner en type først.</translation>
    </message>
    <message numerus="yes">
        <source>for %n person(s) or group(s)</source>
        <translation>
            <numerusform>for %n person eller gruppe</numerusform>
            <numerusform>for %n personer eller grupper</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>for %n teacher(s)</source>
        <translation>
            <numerusform>for %n lærer</numerusform>
            <numerusform>for %n lærere</numerusform>
        </translation>
    </message>
    <message>
        <source>Closed times: a teacher is not available on %1</source>
        <translation>Stengte tider: en lærer kan ikke på %1</translation>
    </message>
    <message>
        <source>Breaks: nothing is held at lunch</source>
        <translation>Pauser: ingenting holdes i lunsjen</translation>
    </message>
    <message>
        <source>no timetable yet</source>
        <translation>ingen timeplan ennå</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ScopeDialog</name>
    <message>
        <source>The project has none of these.</source>
        <translation>Prosjektet har ingen slike.</translation>
    </message>
    <message>
        <source>Every &amp;teacher</source>
        <translation>Alle &amp;lærere</translation>
    </message>
    <message>
        <source>Every &amp;student</source>
        <translation>Alle &amp;studenter</translation>
    </message>
    <message>
        <source>Tick the events in their order. An event must match every tab in which something is ticked.</source>
        <translation>Kryss av aktivitetene i rekkefølge. En aktivitet må passe til hver fane der noe er krysset av.</translation>
    </message>
    <message>
        <source>An event must match every tab in which something is ticked. With nothing ticked, all do.</source>
        <translation>En aktivitet må passe til hver fane der noe er krysset av. Er ingenting krysset av, passer alle.</translation>
    </message>
    <message>
        <source>any</source>
        <translation>alle</translation>
    </message>
    <message>
        <source>Length in periods:</source>
        <translation>Lengde i timer:</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Tider</translation>
    </message>
    <message>
        <source>Click or drag over times, or click a day. Do it again to clear them.</source>
        <translation>Klikk eller dra over tider, eller klikk på en dag. Gjør det igjen for å fjerne dem.</translation>
    </message>
    <message>
        <source>Count a &amp;group once for each of its students</source>
        <translation>Tell en &amp;gruppe én gang for hver student</translation>
    </message>
    <message>
        <source>Separately for each &amp;course</source>
        <translation>For hvert &amp;emne for seg</translation>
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
    <message>
        <source>Others</source>
        <translation>Andre</translation>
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
    <message>
        <source>&amp;Why not?…</source>
        <translation>&amp;Hvorfor ikke?…</translation>
    </message>
    <message>
        <source>Find the smallest changes that allow a complete timetable.</source>
        <translation>Finn de minste endringene som gir en fullstendig timeplan.</translation>
    </message>
    <message>
        <source>Step from the &amp;beginning</source>
        <translation>Trinn fra &amp;begynnelsen</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::SearchPanel</name>
    <message>
        <source>Weight = %1 + other wishes</source>
        <translation>Vekt = %1 + andre ønsker</translation>
    </message>
    <message>
        <source>Dashed: the hole. Framed: they want it. Purple: it moves.</source>
        <translation>Stiplet: hullet. Innrammet: vil ha det. Lilla: flytter.</translation>
    </message>
    <message>
        <source>Skip ahead</source>
        <translation>Hopp fram</translation>
    </message>
    <message>
        <source>The step in words</source>
        <translation>Trinnet med ord</translation>
    </message>
    <message>
        <source>Let the search run on, and pause it at its next phase or after its next ejection chain.</source>
        <translation>La søket gå videre, og sett det på pause ved neste fase eller etter neste utkastingskjede.</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Aktivitet</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Endring</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Utfall</translation>
    </message>
    <message>
        <source>Candidate moves, best first</source>
        <translation>Kandidattrekk, beste først</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Plass</translation>
    </message>
    <message>
        <source>Wishes</source>
        <translation>Ønsker</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Vekt</translation>
    </message>
    <message>
        <source>Possible places, lightest first</source>
        <translation>Mulige plasser, letteste først</translation>
    </message>
    <message>
        <source>%1 from %2</source>
        <translation>%1 fra %2</translation>
    </message>
    <message>
        <source>Tabu</source>
        <translation>Tabu</translation>
    </message>
    <message>
        <source>Moves left</source>
        <translation>Trekk igjen</translation>
    </message>
    <message>
        <source>Tabu events</source>
        <translation>Aktiviteter som er tabu</translation>
    </message>
    <message>
        <source>No event is tabu.</source>
        <translation>Ingen aktivitet er tabu.</translation>
    </message>
    <message>
        <source>Watching the search</source>
        <translation>Følg søket</translation>
    </message>
    <message>
        <source>Press Step to follow the search move by move, or Pause to see what it is choosing from. Click an ejection chain in its chart to play it back.</source>
        <translation>Trykk Trinn for å følge søket trekk for trekk, eller Pause for å se hva det velger mellom. Klikk på en utkastingskjede i diagrammet for å spille den av.</translation>
    </message>
    <message>
        <source>Ejection chain, before step %1 of %2</source>
        <translation>Utkastingskjede, før trinn %1 av %2</translation>
    </message>
    <message>
        <source>Ejection chain, at its end</source>
        <translation>Utkastingskjede, ved slutten</translation>
    </message>
    <message>
        <source>The chain took the penalty from %1 to %2. Its aim was to reach another kind of timetable, even a worse one. From here the tabu search went on, with no event tabu.</source>
        <translation>Kjeden tok straffen fra %1 til %2. Målet var å nå en annen slags timeplan, om så en dårligere. Herfra gikk tabusøket videre, uten at noen aktivitet var tabu.</translation>
    </message>
    <message>
        <source>The grid shows the best timetable so far; Step shows the current one.</source>
        <translation>Rutenettet viser den beste timeplanen hittil; Trinn viser den nåværende.</translation>
    </message>
    <message>
        <source>Would leave</source>
        <translation>Ville forlate</translation>
    </message>
    <message>
        <source>Its best move, to</source>
        <translation>Beste trekk, til</translation>
    </message>
    <message>
        <source>An event stays tabu until so many others have moved from a place on its day.</source>
        <translation>En aktivitet er tabu til så mange andre har flyttet fra en plass på samme dag.</translation>
    </message>
    <message>
        <source>The search was stuck, so a chain of moves shakes it. Each fills a free place, the hole.</source>
        <translation>Søket sto fast, så en kjede av trekk rister i det. Hvert fyller en ledig plass, hullet.</translation>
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
        <source>A lowest or shortest value must not be above its highest or longest.</source>
        <translation>En laveste eller korteste verdi kan ikke være over den høyeste eller lengste.</translation>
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
        <source>Import spreadsheets</source>
        <translation>Importer regneark</translation>
    </message>
    <message>
        <source>Open a file</source>
        <translation>Åpne en fil</translation>
    </message>
    <message>
        <source>Start from nothing</source>
        <translation>Start fra bunnen</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Nylig brukte filer</translation>
    </message>
    <message>
        <source>Watch an invented faculty with labs, groups and rules being solved.</source>
        <translation>Se et oppdiktet fakultet med laber, grupper og regler bli løst.</translation>
    </message>
    <message>
        <source>Try the competition sample</source>
        <translation>Prøv konkurranseeksempelet</translation>
    </message>
    <message>
        <source>400 events in the style of the timetabling competitions.</source>
        <translation>400 aktiviteter i samme stil som i timeplankonkurransene.</translation>
    </message>
    <message>
        <source>Start from your tables of courses and rooms, or of enrolments.</source>
        <translation>Start med tabellene dine over emner og rom, eller over påmeldinger.</translation>
    </message>
    <message>
        <source>A Slotwise project, a FET file, or a competition instance.</source>
        <translation>Et Slotwise-prosjekt, en FET-fil eller en konkurranseinstans.</translation>
    </message>
    <message>
        <source>Type in courses, groups and rooms.</source>
        <translation>Skriv inn emner, grupper og rom.</translation>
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
    <name>slotwise::ui::TermPage</name>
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
        <source>Name</source>
        <translation>Navn</translation>
    </message>
    <message>
        <source>Type to add…</source>
        <translation>Skriv for å legge til …</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Første dag</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Siste dag</translation>
    </message>
    <message>
        <source>Holidays</source>
        <translation>Ferier</translation>
    </message>
    <message>
        <source>Re&amp;move</source>
        <translation>&amp;Fjern</translation>
    </message>
    <message>
        <source>Calendars leave these days out. Write dates as 2027-01-18.</source>
        <translation>Kalendere utelater disse dagene. Skriv datoer som 2027-01-18.</translation>
    </message>
    <message>
        <source>Change the holidays</source>
        <translation>Endre feriene</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::TimetableArea</name>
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
    <name>slotwise::ui::UnplacedList</name>
    <message>
        <source>Unplaced</source>
        <translation>Uplassert</translation>
    </message>
    <message>
        <source>Seats</source>
        <translation>Plasser</translation>
    </message>
    <message>
        <source>Periods</source>
        <translation>Timer</translation>
    </message>
    <message>
        <source>Unplaced events</source>
        <translation>Uplasserte aktiviteter</translation>
    </message>
    <message>
        <source>None of them has that in its name, teachers or groups.</source>
        <translation>Ingen av dem har det i navn, lærere eller grupper.</translation>
    </message>
    <message>
        <source>Search the unplaced events</source>
        <translation>Søk i de uplasserte aktivitetene</translation>
    </message>
    <message numerus="yes">
        <source>Search %n unplaced event(s)</source>
        <translation>
            <numerusform>Søk i %n uplassert</numerusform>
            <numerusform>Søk i %n uplasserte</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ViewBar</name>
    <message>
        <source>%1 (room)</source>
        <translation>%1 (rom)</translation>
    </message>
    <message>
        <source>%1 (student)</source>
        <translation>%1 (student)</translation>
    </message>
    <message>
        <source>%1 (teacher)</source>
        <translation>%1 (lærer)</translation>
    </message>
    <message>
        <source>%1 (group)</source>
        <translation>%1 (gruppe)</translation>
    </message>
    <message>
        <source>Colour by course</source>
        <translation>Farge etter emne</translation>
    </message>
    <message>
        <source>Colour by kind</source>
        <translation>Farge etter type</translation>
    </message>
    <message>
        <source>Colour by teacher</source>
        <translation>Farge etter lærer</translation>
    </message>
    <message>
        <source>Colour by penalty</source>
        <translation>Farge etter straff</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Farger</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Oversikt</translation>
    </message>
    <message>
        <source>All rooms, teachers or groups</source>
        <translation>Alle rom, lærere eller grupper</translation>
    </message>
    <message>
        <source>Weeks</source>
        <translation>Uker</translation>
    </message>
    <message>
        <source>The weeks of up to four groups, teachers, rooms or students</source>
        <translation>Ukene til opptil fire grupper, lærere, rom eller studenter</translation>
    </message>
    <message>
        <source>Rooms</source>
        <translation>Rom</translation>
    </message>
    <message>
        <source>Teachers</source>
        <translation>Lærere</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Grupper</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Rader</translation>
    </message>
    <message>
        <source>Days shown</source>
        <translation>Dager som vises</translation>
    </message>
    <message>
        <source>%1 (building)</source>
        <translation>%1 (bygning)</translation>
    </message>
    <message>
        <source>%1 (course)</source>
        <translation>%1 (emne)</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Alt</translation>
    </message>
    <message>
        <source>Narrow to a building, group, teacher or course</source>
        <translation>Avgrens til en bygning, en gruppe, en lærer eller et emne</translation>
    </message>
    <message>
        <source>Whose week</source>
        <translation>Hvem sin uke</translation>
    </message>
    <message>
        <source>Close this week</source>
        <translation>Lukk denne uken</translation>
    </message>
    <message>
        <source>Show one more week</source>
        <translation>Vis én uke til</translation>
    </message>
    <message>
        <source>Move events</source>
        <translation>Flytt aktiviteter</translation>
    </message>
    <message>
        <source>Paint closed times</source>
        <translation>Merk stengte tider</translation>
    </message>
    <message>
        <source>Paint disliked times</source>
        <translation>Merk uønskede tider</translation>
    </message>
    <message>
        <source>What dragging in a week does</source>
        <translation>Hva det gjør å dra i en uke</translation>
    </message>
    <message>
        <source>Whole week</source>
        <translation>Hele uken</translation>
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
    <message>
        <source>O&amp;verview</source>
        <translation>O&amp;versikt</translation>
    </message>
    <message>
        <source>&amp;Weeks</source>
        <translation>U&amp;ker</translation>
    </message>
    <message>
        <source>&amp;Usual size</source>
        <translation>V&amp;anlig størrelse</translation>
    </message>
</context>
<context>
    <name>slotwise::ui::WeekPage</name>
    <message>
        <source>Teaching days</source>
        <translation>Undervisningsdager</translation>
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
        <source>Change the week</source>
        <translation>Endre uken</translation>
    </message>
    <message>
        <source>Breaks</source>
        <translation>Pauser</translation>
    </message>
    <message>
        <source>break</source>
        <translation>pause</translation>
    </message>
    <message>
        <source>Weeks in the cycle:</source>
        <translation>Uker i syklusen:</translation>
    </message>
    <message>
        <source>Days:</source>
        <translation>Dager:</translation>
    </message>
    <message>
        <source>Day %1</source>
        <translation>Dag %1</translation>
    </message>
    <message>
        <source>Tick the weekdays above, or give the day a label first.</source>
        <translation>Kryss av ukedagene over, eller gi dagen et navn først.</translation>
    </message>
    <message>
        <source>Weekday</source>
        <translation>Ukedag</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Navn</translation>
    </message>
    <message>
        <source>First start:</source>
        <translation>Første start:</translation>
    </message>
    <message>
        <source>Length of a period:</source>
        <translation>Lengde på en time:</translation>
    </message>
    <message>
        <source>Pause between:</source>
        <translation>Pause imellom:</translation>
    </message>
    <message>
        <source> min</source>
        <translation> min</translation>
    </message>
    <message>
        <source>Change the breaks</source>
        <translation>Endre pausene</translation>
    </message>
    <message>
        <source>Nothing is held in a break. For lunch, click its time at the left.</source>
        <translation>Ingenting holdes i en pause. For lunsj klikker du på tiden til venstre.</translation>
    </message>
    <message>
        <source>These periods have no times yet. Set the first start or the length above.</source>
        <translation>Disse timene har ingen klokkeslett ennå. Angi første start eller lengden over.</translation>
    </message>
    <message>
        <source>When a time changes, the later periods move along. A gap as long as a period becomes a break.</source>
        <translation>Når en tid endres, følger de senere timene med. Et opphold så langt som en time blir en pause.</translation>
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
        <translation>Hvorfor ikke?</translation>
    </message>
    <message>
        <source>Time used</source>
        <translation>Brukt tid</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Lukk</translation>
    </message>
    <message>
        <source>Each remedy comes with a complete timetable, and Apply takes both as one undo step. Re-optimise afterwards to meet the wishes.</source>
        <translation>Hver utvei kommer med en fullstendig timeplan, og Bruk tar begge som ett angretrinn. Optimer på nytt etterpå for å oppfylle ønskene.</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Bruk</translation>
    </message>
    <message>
        <source>Apply a remedy</source>
        <translation>Bruk en utvei</translation>
    </message>
    <message>
        <source>A must that gives way for some people is split, and lists the others by name.</source>
        <translation>Et krav som viker for noen, deles, og nevner de andre ved navn.</translation>
    </message>
    <message>
        <source>Applied: %1</source>
        <translation>Brukt: %1</translation>
    </message>
    <message numerus="yes">
        <source>%n event(s) would move.</source>
        <translation>
            <numerusform>%n aktivitet vil bli flyttet.</numerusform>
            <numerusform>%n aktiviteter vil bli flyttet.</numerusform>
        </translation>
    </message>
    <message>
        <source>Any one of these remedies is enough.</source>
        <translation>Én av disse utveiene er nok.</translation>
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
        <source>The search failed: %1</source>
        <translation>Søket mislyktes: %1</translation>
    </message>
    <message>
        <source>The search could not fix everything: %1.</source>
        <translation>Søket kunne ikke rette alt: %1.</translation>
    </message>
    <message>
        <source>Show what is left</source>
        <translation>Vis hva som gjenstår</translation>
    </message>
    <message>
        <source>To publish it, choose File → Export or Print.</source>
        <translation>Velg Fil → Eksporter eller Skriv ut for å publisere den.</translation>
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
    <message>
        <source>Search</source>
        <translation>Søk</translation>
    </message>
</context>
</TS>
