<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-slotwise">
    <comment>Slotwise project</comment>
    <comment xml:lang="nb">Slotwise-prosjekt</comment>
    <comment xml:lang="de">Slotwise-Projekt</comment>
    <sub-class-of type="application/json"/>
    <icon name="slotwise"/>
    <glob pattern="*.slotwise"/>
  </mime-type>
  <mime-type type="application/x-timetabling-instance">
    <comment>Timetabling competition instance</comment>
    <comment xml:lang="nb">Instans fra timeplankonkurranse</comment>
    <comment xml:lang="de">Instanz eines Stundenplan-Wettbewerbs</comment>
    <sub-class-of type="text/plain"/>
    <icon name="slotwise"/>
    <glob pattern="*.tim"/>
  </mime-type>
  <mime-type type="application/x-curriculum-instance">
    <comment>Curriculum timetabling instance</comment>
    <comment xml:lang="nb">Studieplanbasert timeplaninstans</comment>
    <comment xml:lang="de">Curriculum-Stundenplaninstanz</comment>
    <sub-class-of type="text/plain"/>
    <icon name="slotwise"/>
    <glob pattern="*.ctt"/>
    <glob pattern="*.ectt"/>
  </mime-type>
  <!-- FET's own files, so they do not get Slotwise's icon. -->
  <mime-type type="application/x-fet">
    <comment>FET timetabling data</comment>
    <comment xml:lang="nb">FET-timeplandata</comment>
    <comment xml:lang="de">FET-Stundenplandaten</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.fet"/>
  </mime-type>
</mime-info>
