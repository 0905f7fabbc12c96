<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en">
<context>
    <name>slotwise::Text</name>
    <message numerus="yes">
        <source>%n event(s) moved.</source>
        <translation>
            <numerusform>%n event moved.</numerusform>
            <numerusform>%n events moved.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Wrote %n file(s) into %1.</source>
        <translation>
            <numerusform>Wrote %n file into %1.</numerusform>
            <numerusform>Wrote %n files into %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n event(s) have no place, and are listed as unplaced.</source>
        <translation>
            <numerusform>%n event has no place, and is listed as unplaced.</numerusform>
            <numerusform>%n events have no place, and are listed as unplaced.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n student(s)</source>
        <translation>
            <numerusform>%n student</numerusform>
            <numerusform>%n students</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 and %n more</numerusform>
            <numerusform>%1 and %n more</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Used %n row(s), from the columns %1.</source>
        <translation>
            <numerusform>Used %n row, from the columns %1.</numerusform>
            <numerusform>Used %n rows, from the columns %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out %n row(s): %1 (at %2).</source>
        <translation>
            <numerusform>Left out %n row: %1 (at %2).</numerusform>
            <numerusform>Left out %n rows: %1 (at %2).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n student(s) also take %1</source>
        <translation>
            <numerusform>%n student also takes %1</numerusform>
            <numerusform>%n students also take %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has no place (%n student(s))</source>
        <translation>
            <numerusform>%1 has no place (%n student)</numerusform>
            <numerusform>%1 has no place (%n students)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n event(s)</source>
        <translation>
            <numerusform>%n event</numerusform>
            <numerusform>%n events</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n room(s)</source>
        <translation>
            <numerusform>%n room</numerusform>
            <numerusform>%n rooms</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n enrolment(s)</source>
        <translation>
            <numerusform>%n enrolment</numerusform>
            <numerusform>%n enrolments</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n teacher(s)</source>
        <translation>
            <numerusform>%n teacher</numerusform>
            <numerusform>%n teachers</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n event(s) unplaced</source>
        <translation>
            <numerusform>%n event unplaced</numerusform>
            <numerusform>%n events unplaced</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>At %1 s: %n move(s), penalty from %2 to %3.</source>
        <translation>
            <numerusform>At %1 s: %n move, penalty from %2 to %3.</numerusform>
            <numerusform>At %1 s: %n moves, penalty from %2 to %3.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Unplace %n event(s)</source>
        <translation>
            <numerusform>Unplace %n event</numerusform>
            <numerusform>Unplace %n events</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Pin %n event(s)</source>
        <translation>
            <numerusform>Pin %n event</numerusform>
            <numerusform>Pin %n events</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Unpin %n event(s)</source>
        <translation>
            <numerusform>Unpin %n event</numerusform>
            <numerusform>Unpin %n events</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” has only %n lecture(s)</source>
        <translation>
            <numerusform>“%1” has only %n lecture</numerusform>
            <numerusform>“%1” has only %n lectures</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n event(s) have no room, so only the weeks of their teachers and groups show them.</source>
        <translation>
            <numerusform>%n event has no room, so only the weeks of its teachers and groups show it.</numerusform>
            <numerusform>%n events have no room, so only the weeks of their teachers and groups show them.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n inactive constraint(s) of kinds that Slotwise lacks were left out.</source>
        <translation>
            <numerusform>%n inactive constraint of a kind that Slotwise lacks was left out.</numerusform>
            <numerusform>%n inactive constraints of kinds that Slotwise lacks were left out.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n inactive activities were left out.</source>
        <translation>
            <numerusform>%n inactive activity was left out.</numerusform>
            <numerusform>%n inactive activities were left out.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No time is open to %1 for its %n period(s): each is closed to it, to its people or to its rooms.</source>
        <translation>
            <numerusform>No time is open to %1 for its %n period: each is closed to it, to its people or to its rooms.</numerusform>
            <numerusform>No time is open to %1 for its %n periods: each is closed to it, to its people or to its rooms.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 periods of teaching (%2) can only use %3, with %n open place(s) in all.</source>
        <translation>
            <numerusform>%1 periods of teaching (%2) can only use %3, with %n open place in all.</numerusform>
            <numerusform>%1 periods of teaching (%2) can only use %3, with %n open places in all.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Too many events for %1: %2 periods (%3) must share %n open time slot(s).</source>
        <translation>
            <numerusform>Too many events for %1: %2 periods (%3) must share %n open time slot.</numerusform>
            <numerusform>Too many events for %1: %2 periods (%3) must share %n open time slots.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 that last %n period(s)</source>
        <translation>
            <numerusform>%1 that last %n period</numerusform>
            <numerusform>%1 that last %n periods</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n group(s)</source>
        <translation>
            <numerusform>%n group</numerusform>
            <numerusform>%n groups</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n student(s) double-booked</source>
        <translation>
            <numerusform>%n student double-booked</numerusform>
            <numerusform>%n students double-booked</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n teacher(s) double-booked</source>
        <translation>
            <numerusform>%n teacher double-booked</numerusform>
            <numerusform>%n teachers double-booked</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n room(s) double-booked</source>
        <translation>
            <numerusform>%n room double-booked</numerusform>
            <numerusform>%n rooms double-booked</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n event(s) in an unsuitable room</source>
        <translation>
            <numerusform>%n event in an unsuitable room</numerusform>
            <numerusform>%n events in an unsuitable room</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n event(s) at a closed time</source>
        <translation>
            <numerusform>%n event at a closed time</numerusform>
            <numerusform>%n events at a closed time</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n must(s) broken</source>
        <translation>
            <numerusform>%n must broken</numerusform>
            <numerusform>%n musts broken</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n event(s) lost their place.</source>
        <translation>
            <numerusform>%n event lost its place.</numerusform>
            <numerusform>%n events lost their places.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n group(s) double-booked</source>
        <translation>
            <numerusform>%n group double-booked</numerusform>
            <numerusform>%n groups double-booked</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added %n rule(s).</source>
        <translation>
            <numerusform>Added %n rule.</numerusform>
            <numerusform>Added %n rules.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Before it in the list, %n move(s) are tabu.</source>
        <translation>
            <numerusform>Before it in the list, %n move is tabu.</numerusform>
            <numerusform>Before it in the list, %n moves are tabu.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The coin passed over %n move(s).</source>
        <translation>
            <numerusform>The coin passed over %n move.</numerusform>
            <numerusform>The coin passed over %n moves.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It is now tabu until %n event(s) have moved from a place on %1.</source>
        <translation>
            <numerusform>The event is now tabu until %n other has moved from a place on %1.</numerusform>
            <numerusform>The event is now tabu until %n others have moved from a place on %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Chance chose among the %n place(s) of that weight.</source>
        <translation>
            <numerusform>Chance chose among %n place of that weight.</numerusform>
            <numerusform>Chance chose among the %n places of that weight.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The hole is %1, and %n event(s) want it.</source>
        <translation>
            <numerusform>The hole is %1, and %n event wants it.</numerusform>
            <numerusform>The hole is %1, and %n events want it.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n thread(s)</source>
        <translation>
            <numerusform>%n thread</numerusform>
            <numerusform>%n threads</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n remedy(s) found.</source>
        <translation>
            <numerusform>%n remedy found.</numerusform>
            <numerusform>%n remedies found.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n student(s)</source>
        <translation>
            <numerusform>%1 of %n student</numerusform>
            <numerusform>%1 of %n students</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The week runs from %1 to %2, with %n period(s) a day. The first is %3.</source>
        <translation>
            <numerusform>The week runs from %1 to %2, with %n period a day. The first is %3.</numerusform>
            <numerusform>The week runs from %1 to %2, with %n periods a day. The first is %3.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ChangesPanel</name>
    <message numerus="yes">
        <source>%n student(s) affected.</source>
        <translation>
            <numerusform>%n student affected.</numerusform>
            <numerusform>%n students affected.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>slotwise::ui::Drag</name>
    <message numerus="yes">
        <source>and %n more</source>
        <translation>
            <numerusform>and %n more</numerusform>
            <numerusform>and %n more</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Only the room is in the way. Drop here for an offer to move %n event(s) to other rooms.</source>
        <translation>
            <numerusform>Only the room is in the way. Drop here for an offer to move %n event to another room.</numerusform>
            <numerusform>Only the room is in the way. Drop here for an offer to move %n events to other rooms.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>slotwise::ui::EventPanel</name>
    <message numerus="yes">
        <source>%n event(s) selected:</source>
        <translation>
            <numerusform>%n event selected:</numerusform>
            <numerusform>%n events selected:</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n seat(s)</source>
        <translation>
            <numerusform>%n seat</numerusform>
            <numerusform>%n seats</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n period(s)</source>
        <translation>
            <numerusform>%n period</numerusform>
            <numerusform>%n periods</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>slotwise::ui::HistoryPanel</name>
    <message numerus="yes">
        <source>From “%1” to “%2”, %n event(s) differ.</source>
        <translation>
            <numerusform>From “%1” to “%2”, %n event differs.</numerusform>
            <numerusform>From “%1” to “%2”, %n events differ.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ImportReportPage</name>
    <message numerus="yes">
        <source>%n period(s)</source>
        <translation>
            <numerusform>%n period</numerusform>
            <numerusform>%n periods</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>slotwise::ui::ItemTable</name>
    <message numerus="yes">
        <source>Remove %n item(s)</source>
        <translation>
            <numerusform>Remove %n item</numerusform>
            <numerusform>Remove %n items</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>slotwise::ui::MouseGestures</name>
    <message numerus="yes">
        <source>%n seat(s)</source>
        <translation>
            <numerusform>%n seat</numerusform>
            <numerusform>%n seats</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>slotwise::ui::NoticeBar</name>
    <message numerus="yes">
        <source>Show %n reason(s)</source>
        <translation>
            <numerusform>Show %n reason</numerusform>
            <numerusform>Show %n reasons</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>slotwise::ui::RulesPage</name>
    <message numerus="yes">
        <source>Remove %n rule(s)</source>
        <translation>
            <numerusform>Remove %n rule</numerusform>
            <numerusform>Remove %n rules</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>in %n event(s)</source>
        <translation>
            <numerusform>in %n event</numerusform>
            <numerusform>in %n events</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>in %n course(s)</source>
        <translation>
            <numerusform>in %n course</numerusform>
            <numerusform>in %n courses</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>for %n person(s) or group(s)</source>
        <translation>
            <numerusform>for %n person or group</numerusform>
            <numerusform>for %n people or groups</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>for %n teacher(s)</source>
        <translation>
            <numerusform>for %n teacher</numerusform>
            <numerusform>for %n teachers</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>slotwise::ui::SearchCommands</name>
    <message numerus="yes">
        <source>Pins hold %n broken rule(s) in place, which no search can repair.</source>
        <translation>
            <numerusform>Pins hold %n broken rule in place, which no search can repair.</numerusform>
            <numerusform>Pins hold %n broken rules in place, which no search can repair.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>slotwise::ui::UnplacedList</name>
    <message numerus="yes">
        <source>Search %n unplaced event(s)</source>
        <translation>
            <numerusform>Search %n unplaced event</numerusform>
            <numerusform>Search %n unplaced events</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>slotwise::ui::WhyDialog</name>
    <message numerus="yes">
        <source>%n event(s) would move.</source>
        <translation>
            <numerusform>%n event would move.</numerusform>
            <numerusform>%n events would move.</numerusform>
        </translation>
    </message>
</context>
</TS>
