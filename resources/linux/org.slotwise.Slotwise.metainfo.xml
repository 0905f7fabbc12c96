<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.slotwise.Slotwise</id>
  <name>Slotwise</name>
  <summary>Make, adjust and publish university timetables</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <description>
    <p>
      Slotwise imports courses, rooms and enrolments from spreadsheets, and finds a timetable without clashes
      that follows your rules. Drag an event, and every place shows what would happen there. Publish the result
      as PDF, web page, workbook or calendar.
    </p>
    <p>It also opens FET files and the timetabling competitions' instances, and shows its search in live charts.</p>
  </description>
  <launchable type="desktop-id">slotwise.desktop</launchable>
  <provides>
    <binary>slotwise</binary>
    <binary>slotwise-cli</binary>
    <mediatype>application/x-slotwise</mediatype>
    <mediatype>application/x-timetabling-instance</mediatype>
    <mediatype>application/x-curriculum-instance</mediatype>
    <mediatype>application/x-fet</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.1.0" date="2026-12-21"/>
    <release version="1.0.0" date="2026-12-20"/>
  </releases>
</component>
