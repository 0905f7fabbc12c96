<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.slotwise.Slotwise</id>
  <name>Slotwise</name>
  <summary>Make, adjust and publish university timetables</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <description>
    <p>
      Slotwise imports enrolments and rooms from spreadsheets and finds a timetable without clashes that is
      kind to students. Drag an event, and every place shows what would happen there. Publish the result as
      PDF, web page, workbook or calendar.
    </p>
    <p>It also reads the timetabling competitions' instances, and shows its search in live charts.</p>
  </description>
  <launchable type="desktop-id">slotwise.desktop</launchable>
  <provides>
    <binary>slotwise</binary>
    <binary>slotwise-cli</binary>
    <mediatype>application/x-slotwise</mediatype>
    <mediatype>application/x-timetabling-instance</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.0.0" date="2026-12-20"/>
  </releases>
</component>
