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
</mime-info>
