#include "core/io/export/published_calendar.h"

#include "core/io/export/publication.h"

namespace slotwise {
namespace {

QDate dateOf(icaltimetype time) {
    return {time.year, time.month, time.day};
}

/// All that it says but for its revision.
QByteArray substanceOf(icalcomponent* event) {
    const ical::Component copy(icalcomponent_new_clone(event));
    for (const icalproperty_kind kind : {ICAL_DTSTAMP_PROPERTY, ICAL_SEQUENCE_PROPERTY})
        while (icalproperty* property = icalcomponent_get_first_property(copy.get(), kind)) {
            icalcomponent_remove_property(copy.get(), property);
            icalproperty_free(property);
        }
    return ical::textOf(copy.get());
}

int nextSequence(icalcomponent* event) {
    return std::clamp(icalcomponent_get_sequence(event), 0, std::numeric_limits<int>::max() - 1) + 1;
}

} // namespace

PublishedCalendar::PublishedCalendar(const QByteArray& text, QDate firstDay, QDate lastDay)
    : calendar_(text.contains("\nPRODID:-//Slotwise//") ? icalparser_parse_string(text.constData())
                                                        : nullptr),
      now_(ical::utcTime(publishingTime())) {
    if (!calendar_)
        return;
    icalcomponent_strip_errors(calendar_.get());
    bool beginsInTime = false;
    bool lastsLongEnough = false;
    for (icalcomponent* event = icalcomponent_get_first_component(calendar_.get(), ICAL_VEVENT_COMPONENT);
         event != nullptr; event = icalcomponent_get_next_component(calendar_.get(), ICAL_VEVENT_COMPONENT)) {
        const icalproperty* start = icalcomponent_get_first_property(event, ICAL_DTSTART_PROPERTY);
        const icalproperty* rule = icalcomponent_get_first_property(event, ICAL_RRULE_PROPERTY);
        if (start == nullptr || rule == nullptr || icalcomponent_get_uid(event) == nullptr)
            continue;
        events_[icalcomponent_get_uid(event)] = event;
        beginsInTime = beginsInTime || dateOf(icalproperty_get_dtstart(start)) <= lastDay;
        // West of Greenwich, a term's last day ends on the next in UTC.
        lastsLongEnough = lastsLongEnough || dateOf(icalproperty_get_rrule(rule).until) > firstDay ||
                          dateOf(icalproperty_get_dtstart(start)) >= firstDay;
    }
    if (!beginsInTime || !lastsLongEnough)
        events_.clear();
}

void PublishedCalendar::revise(icalcomponent* event) {
    int sequence = 0;
    icaltimetype stamp = now_;
    if (const auto earlier = events_.extract(icalcomponent_get_uid(event))) {
        // Both are compared as read from a file, since reading trims and reorders.
        const ical::Component reread(icalparser_parse_string(ical::textOf(event).constData()));
        const bool same = reread && substanceOf(reread.get()) == substanceOf(earlier.mapped());
        sequence = nextSequence(earlier.mapped()) - (same ? 1 : 0);
        if (same && icaltime_is_null_time(icalcomponent_get_dtstamp(earlier.mapped())) == 0)
            stamp = icalcomponent_get_dtstamp(earlier.mapped());
    }
    icalcomponent_set_dtstamp(event, stamp);
    icalcomponent_set_sequence(event, sequence);
}

void PublishedCalendar::cancelTheRest(icalcomponent* calendar) {
    for (const auto& [identifier, published] : events_) {
        icalcomponent* event = icalcomponent_new_clone(published);
        icalcomponent_add_component(calendar, event);
        if (icalcomponent_get_status(event) != ICAL_STATUS_CANCELLED) {
            icalcomponent_set_status(event, ICAL_STATUS_CANCELLED);
            icalcomponent_set_sequence(event, nextSequence(event));
            icalcomponent_set_dtstamp(event, now_);
        }
        // The term may have been in another zone then.
        const icalparameter* zoneName = icalproperty_get_first_parameter(
            icalcomponent_get_first_property(event, ICAL_DTSTART_PROPERTY), ICAL_TZID_PARAMETER);
        const char* name = zoneName != nullptr ? icalparameter_get_tzid(zoneName) : nullptr;
        if (name != nullptr && icalcomponent_get_timezone(calendar, name) == nullptr)
            if (icaltimezone* zone = icalcomponent_get_timezone(calendar_.get(), name))
                icalcomponent_add_component(calendar,
                                            icalcomponent_new_clone(icaltimezone_get_component(zone)));
    }
    events_.clear();
}

} // namespace slotwise
