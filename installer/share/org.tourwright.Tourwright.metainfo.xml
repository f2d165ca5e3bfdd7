<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.tourwright.Tourwright</id>
  <name>Tourwright</name>
  <summary>Plan a day of deliveries and pickups</summary>
  <summary xml:lang="de">Einen Tag mit Zustellungen und Abholungen planen</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Tourwright plans the tours of a mixed fleet in seconds, with trailers, drivers, time windows, pauses
      and the driving hours of the EU. Orders come in from any spreadsheet, roads and addresses from one
      OpenStreetMap file, and tour sheets go out to the drivers.
    </p>
  </description>
  <launchable type="desktop-id">org.tourwright.Tourwright.desktop</launchable>
  <provides>
    <binary>tourwright</binary>
    <binary>tourwright-cli</binary>
    <mediatype>application/x-tourwright</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
