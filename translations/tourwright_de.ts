<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE">
<context>
    <name>BaseMap</name>
    <message>
        <source>© OpenStreetMap contributors, ODbL</source>
        <translation>© OpenStreetMap-Mitwirkende, ODbL</translation>
    </message>
</context>
<context>
    <name>CellText</name>
    <message>
        <source>from %1</source>
        <translation>ab %1</translation>
    </message>
    <message>
        <source>EU</source>
        <translation>EU</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Abrunden</translation>
    </message>
    <message>
        <source>To the nearest</source>
        <translation>Kaufmännisch</translation>
    </message>
    <message>
        <source>This cannot be left empty.</source>
        <translation>Dieses Feld darf nicht leer bleiben.</translation>
    </message>
    <message>
        <source>“%1” is not a whole number.</source>
        <translation>„%1“ ist keine ganze Zahl.</translation>
    </message>
    <message>
        <source>“%1” is not a time window. Type it like 8:00-12:00.</source>
        <translation>„%1“ ist kein Zeitfenster. Geben Sie es so ein: 8:00-12:00.</translation>
    </message>
    <message>
        <source>The window “%1” closes before it opens. For the next day, count on: 22:00-26:00.</source>
        <translation>Das Zeitfenster „%1“ endet, bevor es beginnt. Zählen Sie für den Folgetag weiter: 22:00-26:00.</translation>
    </message>
    <message>
        <source>“%1” is not a pause. Type when it may start and how long it is: 11:30-13:00 (45 min).</source>
        <translation>„%1“ ist keine Pause. Geben Sie ein, wann sie beginnen darf und wie lange sie dauert: 11:30-13:00 (45 min).</translation>
    </message>
    <message>
        <source>“%1” is not a load. Type amounts with their units: 420 kg, 3 pallets.</source>
        <translation>„%1“ ist keine Ladung. Geben Sie Mengen mit ihren Einheiten ein: 420 kg, 3 Paletten.</translation>
    </message>
    <message>
        <source>There are no driving rules called “%1”. Type EU, or leave this empty.</source>
        <translation>Es gibt kein Regelwerk namens „%1“. Geben Sie EU ein oder lassen Sie das Feld leer.</translation>
    </message>
    <message>
        <source>No single order is called “%1”. Type its name or its ID.</source>
        <translation>„%1“ bezeichnet keinen Auftrag eindeutig. Geben Sie seinen Namen oder seine ID ein.</translation>
    </message>
    <message>
        <source>No single vehicle is called “%1”. Type its name or its ID.</source>
        <translation>„%1“ bezeichnet kein Fahrzeug eindeutig. Geben Sie seinen Namen oder seine ID ein.</translation>
    </message>
    <message>
        <source>No single driver is called “%1”. Type the name or the ID.</source>
        <translation>„%1“ bezeichnet keinen Fahrer eindeutig. Geben Sie den Namen oder die ID ein.</translation>
    </message>
    <message>
        <source>No single trailer is called “%1”. Type its name or its ID.</source>
        <translation>„%1“ bezeichnet keinen Anhänger eindeutig. Geben Sie seinen Namen oder seine ID ein.</translation>
    </message>
    <message>
        <source>No single location is called “%1”. Type its name or its ID.</source>
        <translation>„%1“ bezeichnet keinen Standort eindeutig. Geben Sie seinen Namen oder seine ID ein.</translation>
    </message>
    <message>
        <source>“%1” is not a time. Type it like 8:30.</source>
        <translation>„%1“ ist keine Uhrzeit. Geben Sie sie so ein: 8:30.</translation>
    </message>
    <message>
        <source>“%1” is not a duration. Type it like 20 min, 1 h 30 min or 1:30.</source>
        <translation>„%1“ ist keine Dauer. Geben Sie sie so ein: 20 min, 1 h 30 min oder 1:30.</translation>
    </message>
    <message>
        <source>km</source>
        <translation>km</translation>
    </message>
    <message>
        <source>cm</source>
        <translation>cm</translation>
    </message>
    <message>
        <source>kg</source>
        <translation>kg</translation>
    </message>
    <message>
        <source>km/h</source>
        <translation>km/h</translation>
    </message>
    <message>
        <source>“%1” is not a number. Type it like %2.</source>
        <translation>„%1“ ist keine Zahl. Geben Sie sie so ein: %2.</translation>
    </message>
    <message>
        <source>%1 is out of range. Type a number from %2 to %3.</source>
        <translation>%1 liegt außerhalb des zulässigen Bereichs. Geben Sie eine Zahl von %2 bis %3 ein.</translation>
    </message>
    <message>
        <source>“%1” has more than three decimals. Round it.</source>
        <translation>„%1“ hat mehr als drei Nachkommastellen. Runden Sie den Wert.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
</context>
<context>
    <name>Chapter</name>
    <message>
        <source>continued</source>
        <translation>Fortsetzung</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
</context>
<context>
    <name>ClipboardRows</name>
    <message>
        <source>A new order needs a location. Paste that column too.</source>
        <translation>Ein neuer Auftrag braucht einen Standort. Fügen Sie auch diese Spalte ein.</translation>
    </message>
    <message>
        <source>A new location needs its coordinates. Paste those columns too.</source>
        <translation>Ein neuer Standort braucht Koordinaten. Fügen Sie auch diese Spalten ein.</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>true</source>
        <translation>wahr</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>false</source>
        <translation>falsch</translation>
    </message>
    <message>
        <source>“%1” is neither yes nor no.</source>
        <translation>„%1“ ist weder ja noch nein.</translation>
    </message>
    <message>
        <source>Row %1, %2: %3</source>
        <translation>Zeile %1, %2: %3</translation>
    </message>
    <message>
        <source>This table has no column “%1”. Rename that heading, or leave its column out.</source>
        <translation>Diese Tabelle hat keine Spalte „%1“. Ändern Sie die Überschrift oder lassen Sie die Spalte weg.</translation>
    </message>
    <message>
        <source>Row %1 has more cells than there are columns. Paste further to the left.</source>
        <translation>Zeile %1 hat mehr Zellen, als es Spalten gibt. Fügen Sie weiter links ein.</translation>
    </message>
</context>
<context>
    <name>ColumnEdits</name>
    <message numerus="yes">
        <source>%n order(s)</source>
        <translation>
            <numerusform>%n Auftrag</numerusform>
            <numerusform>%n Aufträge</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n vehicle(s)</source>
        <translation>
            <numerusform>%n Fahrzeug</numerusform>
            <numerusform>%n Fahrzeuge</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n driver(s)</source>
        <translation>
            <numerusform>%n Fahrer</numerusform>
            <numerusform>%n Fahrer</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n trailer(s)</source>
        <translation>
            <numerusform>%n Anhänger</numerusform>
            <numerusform>%n Anhänger</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n location(s)</source>
        <translation>
            <numerusform>%n Standort</numerusform>
            <numerusform>%n Standorte</numerusform>
        </translation>
    </message>
    <message>
        <source>Change %1 of %2</source>
        <translation>%1 ändern (%2)</translation>
    </message>
</context>
<context>
    <name>ColumnWords</name>
    <message>
        <source>The order&apos;s products alone come to %1. Type at least that.</source>
        <translation>Allein die Artikel des Auftrags ergeben %1. Geben Sie mindestens so viel ein.</translation>
    </message>
    <message>
        <source>%1 (hazardous)</source>
        <translation>%1 (Gefahrgut)</translation>
    </message>
    <message>
        <source>%1 limit</source>
        <translation>Max. %1</translation>
    </message>
    <message>
        <source>This is for orders with both a pickup and a delivery. Fill in both places first.</source>
        <translation>Das gilt nur für Aufträge mit Abholung und Zustellung. Tragen Sie zuerst beide Standorte ein.</translation>
    </message>
    <message>
        <source>%1 at pickup</source>
        <translation>%1 (Abholung)</translation>
    </message>
    <message>
        <source>Tour</source>
        <translation>Tour</translation>
    </message>
</context>
<context>
    <name>Describe</name>
    <message>
        <source>Open end</source>
        <translation>Offenes Ende</translation>
    </message>
    <message>
        <source>Crew</source>
        <translation>Besatzung</translation>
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
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Driving</source>
        <translation>Fahrt</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>Stopps</translation>
    </message>
    <message>
        <source>Statutory break</source>
        <translation>Lenkpause</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Driving left</source>
        <translation>Restlenkzeit</translation>
    </message>
    <message>
        <source>%1 too much</source>
        <translation>%1 zu viel</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Kapazität</translation>
    </message>
    <message>
        <source>Peak load</source>
        <translation>Auslastung</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>Verspätung</translation>
    </message>
    <message>
        <source>Broken</source>
        <translation>Verstoß</translation>
    </message>
    <message>
        <source>Stop %1 of %2</source>
        <translation>Stopp %1 von %2</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Standort</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Arrival</source>
        <translation>Ankunft</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Zeitfenster</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>Verfehlt</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Ladung</translation>
    </message>
    <message>
        <source>Aboard</source>
        <translation>An Bord</translation>
    </message>
    <message>
        <source>Next break</source>
        <translation>Nächste Lenkpause</translation>
    </message>
    <message>
        <source>within %1 of driving</source>
        <translation>nach höchstens %1 Lenkzeit</translation>
    </message>
    <message>
        <source>Unassigned</source>
        <translation>Unverplant</translation>
    </message>
    <message>
        <source>or</source>
        <translation>oder</translation>
    </message>
    <message>
        <source>Depot</source>
        <translation>Depot</translation>
    </message>
    <message numerus="yes">
        <source>%n tour(s) start here</source>
        <translation>
            <numerusform>%n Tour beginnt hier</numerusform>
            <numerusform>%n Touren beginnen hier</numerusform>
        </translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Pickup</source>
        <translation>Abholung</translation>
    </message>
    <message>
        <source>Delivery</source>
        <translation>Zustellung</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Nachladen</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>%1 late</source>
        <translation>%1 zu spät</translation>
    </message>
    <message>
        <source>%1 early</source>
        <translation>%1 zu früh</translation>
    </message>
    <message>
        <source>This day cannot be planned</source>
        <translation>Dieser Tag lässt sich nicht planen</translation>
    </message>
    <message>
        <source>Nothing to plan yet</source>
        <translation>Noch nichts zu planen</translation>
    </message>
    <message>
        <source>No tours</source>
        <translation>Keine Touren</translation>
    </message>
    <message>
        <source>No order is on a tour. The Problems list says why.</source>
        <translation>Kein Auftrag ist verplant. Die Gründe stehen unter „Probleme“.</translation>
    </message>
    <message>
        <source>No tours yet</source>
        <translation>Noch keine Touren</translation>
    </message>
    <message numerus="yes">
        <source>Press Optimise to plan %n order(s).</source>
        <translation>
            <numerusform>Klicken Sie auf „Optimieren“, um %n Auftrag zu verplanen.</numerusform>
            <numerusform>Klicken Sie auf „Optimieren“, um %n Aufträge zu verplanen.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 from the extract&apos;s nearest road, which is not counted. Move it, or choose a larger extract.</source>
        <translation>%1 bis zur nächsten Straße des Kartenauszugs, die nicht mitzählen. Verschieben Sie den Standort, oder wählen Sie einen größeren Auszug.</translation>
    </message>
    <message>
        <source>%1 from the nearest usable road, which is not counted. Check its place.</source>
        <translation>%1 bis zur nächsten befahrbaren Straße, die nicht mitzählen. Prüfen Sie die Lage.</translation>
    </message>
    <message>
        <source>Preparing the roads</source>
        <translation>Straßen werden vorbereitet</translation>
    </message>
    <message>
        <source>Drop a spreadsheet of orders on the window, or add them on their page.</source>
        <translation>Ziehen Sie eine Tabelle mit Aufträgen auf das Fenster, oder legen Sie sie auf ihrer Seite an.</translation>
    </message>
    <message>
        <source>No vehicles yet</source>
        <translation>Noch keine Fahrzeuge</translation>
    </message>
    <message>
        <source>Add a quick fleet, or import your own.</source>
        <translation>Legen Sie schnell einen Fuhrpark an, oder importieren Sie Ihren eigenen.</translation>
    </message>
</context>
<context>
    <name>Engine</name>
    <message>
        <source>%1</source>
        <translation>%1</translation>
    </message>
    <message>
        <source>%1 allows no trailer</source>
        <translation>%1 erlaubt keinen Anhänger</translation>
    </message>
    <message>
        <source>%1 also drives %2</source>
        <translation>%1 fährt auch %2</translation>
    </message>
    <message>
        <source>%1 and %2 must share a tour and may not; remove one of the two relations</source>
        <translation>%1 und %2 müssen auf dieselbe Tour und dürfen es zugleich nicht; entfernen Sie eine der beiden Vorgaben</translation>
    </message>
    <message>
        <source>%1 does not allow this vehicle</source>
        <translation>%1 erlaubt dieses Fahrzeug nicht</translation>
    </message>
    <message>
        <source>%1 has left the depot, and can deliver only what it has loaded</source>
        <translation>%1 hat das Depot verlassen und kann nur zustellen, was geladen ist</translation>
    </message>
    <message>
        <source>%1 has served its last stop</source>
        <translation>%1 hat den letzten Stopp bedient</translation>
    </message>
    <message>
        <source>%1 has set off, and keeps its trailer and its drivers</source>
        <translation>%1 ist losgefahren und behält Anhänger und Fahrer</translation>
    </message>
    <message>
        <source>%1 is delivered without being picked up first</source>
        <translation>%1 wird zugestellt, ohne vorher abgeholt zu werden</translation>
    </message>
    <message>
        <source>%1 is hazardous, and the vehicle or its trailer has no hazmat approval</source>
        <translation>%1 ist Gefahrgut, und das Fahrzeug oder sein Anhänger hat keine Gefahrgutzulassung</translation>
    </message>
    <message>
        <source>%1 is listed twice as a driver</source>
        <translation>%1 ist zweimal als Fahrer eingetragen</translation>
    </message>
    <message>
        <source>%1 is loaded at a depot that it does not allow</source>
        <translation>%1 wird in einem dafür nicht erlaubten Depot geladen</translation>
    </message>
    <message>
        <source>%1 is negative. Use 0 or more.</source>
        <translation>%1 ist negativ. Verwenden Sie 0 oder mehr.</translation>
    </message>
    <message>
        <source>%1 is off duty</source>
        <translation>%1 ist außer Dienst</translation>
    </message>
    <message>
        <source>%1 is out of range. Use a value from %2 to %3.</source>
        <translation>%1 liegt außerhalb des zulässigen Bereichs. Verwenden Sie einen Wert von %2 bis %3.</translation>
    </message>
    <message>
        <source>%1 is picked up, but not delivered by this tour</source>
        <translation>%1 wird abgeholt, aber auf dieser Tour nicht zugestellt</translation>
    </message>
    <message>
        <source>%1 is unloaded at a depot that it does not allow</source>
        <translation>%1 wird in einem dafür nicht erlaubten Depot entladen</translation>
    </message>
    <message>
        <source>%1 may not be on a tour with %2</source>
        <translation>%1 darf nicht mit %2 auf eine Tour</translation>
    </message>
    <message>
        <source>%1 may not drive this vehicle</source>
        <translation>%1 darf dieses Fahrzeug nicht fahren</translation>
    </message>
    <message>
        <source>%1 misses its window by %2 more than it may</source>
        <translation>%1 verfehlt das Zeitfenster um %2 mehr als erlaubt</translation>
    </message>
    <message>
        <source>%1 must be on the same tour as %2</source>
        <translation>%1 muss auf dieselbe Tour wie %2</translation>
    </message>
    <message>
        <source>%1 needs a value, as in %1=%2.</source>
        <translation>%1 braucht einen Wert, etwa %1=%2.</translation>
    </message>
    <message>
        <source>%1 needs a vehicle tag that this vehicle lacks</source>
        <translation>%1 verlangt ein Merkmal, das diesem Fahrzeug fehlt</translation>
    </message>
    <message>
        <source>%1 needs the driver %2</source>
        <translation>%1 verlangt den Fahrer %2</translation>
    </message>
    <message>
        <source>%1 needs two drivers</source>
        <translation>%1 verlangt zwei Fahrer</translation>
    </message>
    <message>
        <source>%1 no. %2</source>
        <translation>%1 Nr. %2</translation>
    </message>
    <message>
        <source>%1 works %2 outside their hours</source>
        <translation>%1 arbeitet %2 außerhalb der Arbeitszeit</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is no number from %3 to %4.</source>
        <translation>%1: „%2“ ist keine Zahl von %3 bis %4.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is no whole number from %3 to %4.</source>
        <translation>%1: „%2“ ist keine ganze Zahl von %3 bis %4.</translation>
    </message>
    <message>
        <source>%1; no such vehicle</source>
        <translation>%1; ein solches Fahrzeug gibt es nicht</translation>
    </message>
    <message>
        <source>%1; no such vehicle meets its other demands</source>
        <translation>%1; kein solches Fahrzeug erfüllt die übrigen Anforderungen</translation>
    </message>
    <message>
        <source>A frozen stop keeps its times. Give all of &quot;arrival&quot;, &quot;start&quot; and &quot;finish&quot;.</source>
        <translation>Ein eingefrorener Stopp behält seine Zeiten. Geben Sie „arrival“, „start“ und „finish“ vollständig an.</translation>
    </message>
    <message>
        <source>A matrix has a negative entry. Use 0 or more.</source>
        <translation>Eine Matrix hat einen negativen Eintrag. Verwenden Sie 0 oder mehr.</translation>
    </message>
    <message>
        <source>A matrix is not square. Give each location a row and a column.</source>
        <translation>Eine Matrix ist nicht quadratisch. Geben Sie jedem Standort eine Zeile und eine Spalte.</translation>
    </message>
    <message>
        <source>A pause with no latest start is never owed. Give it one.</source>
        <translation>Eine Pause ohne spätesten Beginn wird nie fällig. Geben Sie einen an.</translation>
    </message>
    <message>
        <source>A profile has no name. Give it one.</source>
        <translation>Ein Fahrprofil hat keinen Namen. Geben Sie einen an.</translation>
    </message>
    <message>
        <source>A quantity has no name. Give it one, such as &quot;weight_kg&quot;.</source>
        <translation>Eine Menge hat keinen Namen. Geben Sie einen an, etwa „weight_kg“.</translation>
    </message>
    <message>
        <source>A stage ends after so many ants with no new best.</source>
        <translation>Eine Stufe endet nach so vielen Ameisen ohne neue Bestlösung.</translation>
    </message>
    <message>
        <source>A stage ends after so many generations with no new best.</source>
        <translation>Eine Stufe endet nach so vielen Generationen ohne neue Bestlösung.</translation>
    </message>
    <message>
        <source>A stage ends after so many steps with no new best.</source>
        <translation>Eine Stufe endet nach so vielen Schritten ohne neue Bestlösung.</translation>
    </message>
    <message>
        <source>A stop of kind &quot;%1&quot; serves no order. Remove &quot;order&quot;, or change the kind.</source>
        <translation>Ein Stopp der Art „%1“ bedient keinen Auftrag. Entfernen Sie „order“ oder ändern Sie die Art.</translation>
    </message>
    <message>
        <source>A stop of kind &quot;%1&quot; stands in mid-tour. Remove it, or make it a &quot;reload&quot;.</source>
        <translation>Ein Stopp der Art „%1“ steht mitten in der Tour. Entfernen Sie ihn oder ändern Sie die Art in „reload“.</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Allowed vehicles</source>
        <translation>Erlaubte Fahrzeuge</translation>
    </message>
    <message>
        <source>An order with both a pickup and a delivery cannot have this. Give its pickup a window instead.</source>
        <translation>Bei einem Auftrag mit Abholung und Zustellung ist das nicht möglich. Geben Sie stattdessen der Abholung ein Zeitfenster.</translation>
    </message>
    <message>
        <source>Another program has changed the project since it was opened. Open it again, or save under another name.</source>
        <translation>Ein anderes Programm hat das Projekt seit dem Öffnen geändert. Öffnen Sie es erneut oder speichern Sie es unter einem anderen Namen.</translation>
    </message>
    <message>
        <source>Another program is using the project. Try again in a moment.</source>
        <translation>Ein anderes Programm verwendet das Projekt. Versuchen Sie es gleich noch einmal.</translation>
    </message>
    <message>
        <source>As a TSP stage, it leaves tours of more stops to tabu search.</source>
        <translation>Als TSP-Stufe überlässt das Verfahren Touren mit mehr Stopps der Tabusuche.</translation>
    </message>
    <message>
        <source>Available</source>
        <translation>Arbeitszeit</translation>
    </message>
    <message>
        <source>Base for bad solutions</source>
        <translation>Basis für schlechte Lösungen</translation>
    </message>
    <message>
        <source>Base for good solutions</source>
        <translation>Basis für gute Lösungen</translation>
    </message>
    <message>
        <source>Begin with a stop of kind &quot;start&quot;, and finish with an &quot;end&quot;.</source>
        <translation>Beginnen Sie mit einem Stopp der Art „start“ und schließen Sie mit „end“.</translation>
    </message>
    <message>
        <source>Best solutions</source>
        <translation>Beste Lösungen</translation>
    </message>
    <message>
        <source>Brackets are nested more than %1 deep, which no problem or plan needs. Check that this is the right file.</source>
        <translation>Klammern sind tiefer als %1 Ebenen verschachtelt, was kein Planungsproblem und kein Plan braucht. Prüfen Sie, ob dies die richtige Datei ist.</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Kapazität</translation>
    </message>
    <message>
        <source>Certificates</source>
        <translation>Nachweise</translation>
    </message>
    <message>
        <source>Co-driver</source>
        <translation>Zweiter Fahrer</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Cost per hour</source>
        <translation>Kosten je Stunde</translation>
    </message>
    <message>
        <source>Cost per km</source>
        <translation>Kosten je km</translation>
    </message>
    <message>
        <source>Cost per stop</source>
        <translation>Kosten je Stopp</translation>
    </message>
    <message>
        <source>Cost per tour</source>
        <translation>Kosten je Tour</translation>
    </message>
    <message>
        <source>Crew left open</source>
        <translation>Besatzung offen</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Delivery</source>
        <translation>Zustellung</translation>
    </message>
    <message>
        <source>Depots</source>
        <translation>Depots</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Erläuterung</translation>
    </message>
    <message>
        <source>Detour factor</source>
        <translation>Umwegfaktor</translation>
    </message>
    <message>
        <source>Driver</source>
        <translation>Fahrer</translation>
    </message>
    <message>
        <source>Drivers</source>
        <translation>Fahrer</translation>
    </message>
    <message>
        <source>Driving rules</source>
        <translation>Regelwerk</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Each choice keeps this share of all the pheromone in sight.</source>
        <translation>Jede Wahlmöglichkeit behält diesen Anteil am gesamten sichtbaren Pheromon.</translation>
    </message>
    <message>
        <source>Ends at</source>
        <translation>Endet in</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Schätzung</translation>
    </message>
    <message>
        <source>Evaporation</source>
        <translation>Verdunstung</translation>
    </message>
    <message>
        <source>Fast loading</source>
        <translation>Schnelles Laden</translation>
    </message>
    <message>
        <source>Fast-loading factor</source>
        <translation>Faktor für schnelles Laden</translation>
    </message>
    <message>
        <source>Faults of goods</source>
        <translation>Verstöße bei der Ware</translation>
    </message>
    <message>
        <source>Faults of route</source>
        <translation>Verstöße bei der Route</translation>
    </message>
    <message>
        <source>Faults of time</source>
        <translation>Verstöße bei der Zeit</translation>
    </message>
    <message>
        <source>Finish in window</source>
        <translation>Ende im Zeitfenster</translation>
    </message>
    <message>
        <source>Found %1. Write %2.</source>
        <translation>Gefunden wurde %1. Erwartet wird %2.</translation>
    </message>
    <message>
        <source>Frozen stops</source>
        <translation>Eingefrorene Stopps</translation>
    </message>
    <message>
        <source>Goods that go from a pickup to a delivery pass through no depot. Remove it.</source>
        <translation>Ware, die von einer Abholung zu einer Zustellung geht, läuft über kein Depot. Entfernen Sie die Angabe.</translation>
    </message>
    <message>
        <source>Gross weight</source>
        <translation>Gewicht (zGG)</translation>
    </message>
    <message>
        <source>Hazardous</source>
        <translation>Gefahrgut</translation>
    </message>
    <message>
        <source>Hazmat</source>
        <translation>Gefahrgut</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>ID</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Individuals that compete to become a parent.</source>
        <translation>Individuen, die darum konkurrieren, Elternteil zu werden.</translation>
    </message>
    <message>
        <source>Individuals that survive each generation. 0 takes the paper&apos;s formula.</source>
        <translation>Individuen, die jede Generation überleben. Bei 0 gilt die Formel der Studie.</translation>
    </message>
    <message>
        <source>Invented day of %1 orders, seed %2</source>
        <translation>Erfundener Tag mit %1 Aufträgen, Startwert %2</translation>
    </message>
    <message>
        <source>It does not say what it serves. Give it an &quot;order&quot;.</source>
        <translation>Es fehlt, was hier bedient wird. Geben Sie „order“ an.</translation>
    </message>
    <message>
        <source>It finishes before it starts. Swap the times.</source>
        <translation>Das Ende liegt vor dem Beginn. Vertauschen Sie die Zeiten.</translation>
    </message>
    <message>
        <source>It has no stop. Give it a &quot;%1&quot;, a &quot;%2&quot; or both.</source>
        <translation>Es fehlt ein Stopp. Geben Sie „%1“, „%2“ oder beides an.</translation>
    </message>
    <message>
        <source>It has only one of &quot;%1&quot; and &quot;%2&quot;. Give both.</source>
        <translation>Von „%1“ und „%2“ ist nur eines angegeben. Geben Sie beides an.</translation>
    </message>
    <message>
        <source>It is empty. Fill it in, or remove it.</source>
        <translation>Die Angabe ist leer. Füllen Sie sie aus oder entfernen Sie sie.</translation>
    </message>
    <message>
        <source>It is empty. Fill it in.</source>
        <translation>Die Angabe ist leer. Füllen Sie sie aus.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Largest vehicle</source>
        <translation>Größtes Fahrzeug</translation>
    </message>
    <message>
        <source>Latest end</source>
        <translation>Spätestes Ende</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Breitengrad</translation>
    </message>
    <message>
        <source>Least difference</source>
        <translation>Mindestunterschied</translation>
    </message>
    <message>
        <source>Least population</source>
        <translation>Mindestpopulation</translation>
    </message>
    <message>
        <source>Least probability</source>
        <translation>Mindestwahrscheinlichkeit</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Ladung</translation>
    </message>
    <message>
        <source>Loading time</source>
        <translation>Ladezeit</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Standort</translation>
    </message>
    <message>
        <source>Longest distance</source>
        <translation>Max. Strecke</translation>
    </message>
    <message>
        <source>Longest exact tour</source>
        <translation>Längste exakte Tour</translation>
    </message>
    <message>
        <source>Longest tour</source>
        <translation>Max. Tourdauer</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Längengrad</translation>
    </message>
    <message>
        <source>Map extract</source>
        <translation>Kartenauszug</translation>
    </message>
    <message>
        <source>May return</source>
        <translation>Rückkehr erlaubt</translation>
    </message>
    <message>
        <source>May wait</source>
        <translation>Warten erlaubt</translation>
    </message>
    <message>
        <source>Missed windows</source>
        <translation>Verfehlte Zeitfenster</translation>
    </message>
    <message>
        <source>Most driving</source>
        <translation>Max. Lenkzeit</translation>
    </message>
    <message>
        <source>Most lateness</source>
        <translation>Max. Verspätung</translation>
    </message>
    <message>
        <source>Most reloads</source>
        <translation>Max. Nachladen</translation>
    </message>
    <message>
        <source>Most stops</source>
        <translation>Max. Stopps</translation>
    </message>
    <message>
        <source>Moves per step</source>
        <translation>Züge je Schritt</translation>
    </message>
    <message>
        <source>Mutation, TSP stage</source>
        <translation>Mutation, TSP-Stufe</translation>
    </message>
    <message>
        <source>Mutation, VRP stage</source>
        <translation>Mutation, VRP-Stufe</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Neighbours</source>
        <translation>Nachbarn</translation>
    </message>
    <message>
        <source>No plan within the locks keeps all rules, so none was proved optimal.</source>
        <translation>Kein Plan hält mit diesen Sperren alle Regeln ein, daher wurde keiner als optimal bewiesen.</translation>
    </message>
    <message>
        <source>No trailer</source>
        <translation>Kein Anhänger</translation>
    </message>
    <message>
        <source>No. %1 and no. %2 are both %3. Give each an id of its own.</source>
        <translation>Nr. %1 und Nr. %2 sind beide %3. Geben Sie jedem Eintrag eine eigene ID.</translation>
    </message>
    <message>
        <source>Not with</source>
        <translation>Nicht mit</translation>
    </message>
    <message>
        <source>Off duty</source>
        <translation>Außer Dienst</translation>
    </message>
    <message>
        <source>Only %1 stops follow the start. Freeze at most that many.</source>
        <translation>Auf den Start folgen nur %1 Stopps. Frieren Sie höchstens so viele ein.</translation>
    </message>
    <message>
        <source>Option %1 of order &quot;%2&quot; is at &quot;%3&quot;, not at &quot;%4&quot;. Correct the location, or leave it out.</source>
        <translation>Option %1 des Auftrags „%2“ liegt in „%3“, nicht in „%4“. Korrigieren Sie den Standort oder lassen Sie ihn weg.</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Auftrag</translation>
    </message>
    <message>
        <source>Order &quot;%1&quot; has no &quot;%2&quot;. Remove the stop, or change its kind.</source>
        <translation>Auftrag „%1“ hat kein „%2“. Entfernen Sie den Stopp oder ändern Sie seine Art.</translation>
    </message>
    <message>
        <source>Order &quot;%1&quot; has no option %2. Use one from 0 to %3.</source>
        <translation>Auftrag „%1“ hat keine Option %2. Verwenden Sie eine von 0 bis %3.</translation>
    </message>
    <message>
        <source>Pause may interrupt</source>
        <translation>Pause darf unterbrechen</translation>
    </message>
    <message>
        <source>Pauses</source>
        <translation>Pausen</translation>
    </message>
    <message>
        <source>Pheromone base for a solution that beats the worst so far.</source>
        <translation>Pheromonbasis für eine Lösung, die besser ist als die bisher schlechteste.</translation>
    </message>
    <message>
        <source>Pheromone base for a solution that does not.</source>
        <translation>Pheromonbasis für eine Lösung, die nicht besser ist als die bisher schlechteste.</translation>
    </message>
    <message>
        <source>Pickup</source>
        <translation>Abholung</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Fixiert</translation>
    </message>
    <message>
        <source>Planned from</source>
        <translation>Geplant ab</translation>
    </message>
    <message>
        <source>Plans that assign a smaller share of the orders differently from a better one survive last.</source>
        <translation>Pläne, die einen kleineren Anteil der Aufträge anders zuordnen als ein besserer Plan, überleben nachrangig.</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>Population</translation>
    </message>
    <message>
        <source>Population, nested</source>
        <translation>Population, innere Suche</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorität</translation>
    </message>
    <message>
        <source>Probability that a new plan is mutated.</source>
        <translation>Wahrscheinlichkeit, dass ein neuer Plan mutiert wird.</translation>
    </message>
    <message>
        <source>Probability that a new sequence is mutated.</source>
        <translation>Wahrscheinlichkeit, dass eine neue Reihenfolge mutiert wird.</translation>
    </message>
    <message>
        <source>Products</source>
        <translation>Artikel</translation>
    </message>
    <message>
        <source>Profiles</source>
        <translation>Fahrprofile</translation>
    </message>
    <message>
        <source>Random assignments</source>
        <translation>Zufällige Zuordnungen</translation>
    </message>
    <message>
        <source>Random moves that are tried, of which the best is made.</source>
        <translation>Zufällige Züge, die geprüft werden; der beste wird ausgeführt.</translation>
    </message>
    <message>
        <source>Ready at</source>
        <translation>Bereit ab</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Reloads at</source>
        <translation>Lädt nach in</translation>
    </message>
    <message>
        <source>Road map</source>
        <translation>Straßenkarte</translation>
    </message>
    <message>
        <source>Rounding</source>
        <translation>Rundung</translation>
    </message>
    <message>
        <source>Route shape</source>
        <translation>Tourform</translation>
    </message>
    <message>
        <source>Same tour as</source>
        <translation>Gleiche Tour wie</translation>
    </message>
    <message>
        <source>Savings are listed between each order and so many of its nearest.</source>
        <translation>Ersparnisse werden zwischen jedem Auftrag und so vielen seiner nächsten Nachbarn ermittelt.</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Maßstab</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Bewertung</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>Server</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Servicezeit</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Setup</source>
        <translation>Rüstzeit</translation>
    </message>
    <message>
        <source>Share of the orders that go to a vehicle regardless of pheromone.</source>
        <translation>Anteil der Aufträge, die unabhängig vom Pheromon an ein Fahrzeug gehen.</translation>
    </message>
    <message>
        <source>Share of the pheromone that is lost after each ant.</source>
        <translation>Anteil des Pheromons, der nach jeder Ameise verloren geht.</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Size of the set of best solutions, which lay pheromone.</source>
        <translation>Anzahl der besten Lösungen, die Pheromon ablegen.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Start window</source>
        <translation>Startfenster</translation>
    </message>
    <message>
        <source>Starts at</source>
        <translation>Startet in</translation>
    </message>
    <message>
        <source>Steps for which a moved order or stop must stay.</source>
        <translation>Schritte, für die ein verschobener Auftrag oder Stopp an seinem Platz bleiben muss.</translation>
    </message>
    <message>
        <source>Stop option</source>
        <translation>Stopp-Option</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>Stopps</translation>
    </message>
    <message>
        <source>Straight lines</source>
        <translation>Luftlinie</translation>
    </message>
    <message>
        <source>Stranded goods</source>
        <translation>Liegengebliebene Ware</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Merkmale</translation>
    </message>
    <message>
        <source>Tenure</source>
        <translation>Tabudauer</translation>
    </message>
    <message>
        <source>The JSON ends too early. Close all quotes and brackets, or get a whole copy of the file.</source>
        <translation>Das JSON endet zu früh. Schließen Sie alle Anführungszeichen und Klammern oder besorgen Sie eine vollständige Kopie der Datei.</translation>
    </message>
    <message>
        <source>The disk is full. Make room, or choose another drive.</source>
        <translation>Der Datenträger ist voll. Schaffen Sie Platz oder wählen Sie ein anderes Laufwerk.</translation>
    </message>
    <message>
        <source>The file begins as UTF-%1 text, but is cut off or garbled. Save it again as UTF-8.</source>
        <translation>Die Datei beginnt als UTF-%1-Text, ist aber abgeschnitten oder beschädigt. Speichern Sie sie erneut als UTF-8.</translation>
    </message>
    <message>
        <source>The file cannot be read (%1). Check its permissions and its drive.</source>
        <translation>Die Datei kann nicht gelesen werden (%1). Prüfen Sie Zugriffsrechte und Laufwerk.</translation>
    </message>
    <message>
        <source>The file cannot be written (%1). Choose another place.</source>
        <translation>Die Datei kann nicht geschrieben werden (%1). Wählen Sie einen anderen Speicherort.</translation>
    </message>
    <message>
        <source>The file cannot be written, since its folder does not exist. Make the folder first.</source>
        <translation>Die Datei kann nicht geschrieben werden, weil ihr Ordner nicht existiert. Legen Sie zuerst den Ordner an.</translation>
    </message>
    <message>
        <source>The file does not say that it is for Tourwright. Make it an object that begins with &quot;format&quot;: &quot;%1&quot;, &quot;version&quot;: %2.</source>
        <translation>Die Datei weist sich nicht als Tourwright-Datei aus. Machen Sie daraus ein Objekt, das mit &quot;format&quot;: &quot;%1&quot;, &quot;version&quot;: %2 beginnt.</translation>
    </message>
    <message>
        <source>The file has version %1 of the format, which is newer than version %2 of this program. Update Tourwright.</source>
        <translation>Die Datei hat die Formatversion %1, dieses Programm kennt nur Version %2. Aktualisieren Sie Tourwright.</translation>
    </message>
    <message>
        <source>The file is empty. Choose another one.</source>
        <translation>Die Datei ist leer. Wählen Sie eine andere.</translation>
    </message>
    <message>
        <source>The file is larger than %1 MB. Split the day into smaller problems.</source>
        <translation>Die Datei ist größer als %1 MB. Teilen Sie den Tag in kleinere Planungsprobleme auf.</translation>
    </message>
    <message>
        <source>The file or its folder is read-only. Change that, or choose another place.</source>
        <translation>Die Datei oder ihr Ordner ist schreibgeschützt. Ändern Sie das oder wählen Sie einen anderen Speicherort.</translation>
    </message>
    <message>
        <source>The floor under the paper&apos;s formula.</source>
        <translation>Die Untergrenze für die Formel der Studie.</translation>
    </message>
    <message>
        <source>The id is empty. Give each record an id.</source>
        <translation>Die ID ist leer. Geben Sie jedem Eintrag eine ID.</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; appears twice. Remove one.</source>
        <translation>Der Schlüssel „%1“ kommt zweimal vor. Entfernen Sie einen.</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is unknown. Correct or remove it; the nearest known key is &quot;%2&quot;.</source>
        <translation>Der Schlüssel „%1“ ist unbekannt. Korrigieren oder entfernen Sie ihn; der ähnlichste bekannte ist „%2“.</translation>
    </message>
    <message>
        <source>The matrices have %1 rows, but there are %2 locations. Give each location a row and a column.</source>
        <translation>Die Matrizen haben %1 Zeilen, es gibt aber %2 Standorte. Geben Sie jedem Standort eine Zeile und eine Spalte.</translation>
    </message>
    <message>
        <source>The matrix has %1 rows, but there are %2 locations. Give each location a row.</source>
        <translation>Die Matrix hat %1 Zeilen, es gibt aber %2 Standorte. Geben Sie jedem Standort eine Zeile.</translation>
    </message>
    <message>
        <source>The order names itself. List only other orders.</source>
        <translation>Der Auftrag nennt sich selbst. Führen Sie nur andere Aufträge auf.</translation>
    </message>
    <message>
        <source>The plan is proved optimal.</source>
        <translation>Der Plan ist nachweislich optimal.</translation>
    </message>
    <message>
        <source>The population of the TSP stage for those tours.</source>
        <translation>Die Population der TSP-Stufe für diese Touren.</translation>
    </message>
    <message>
        <source>The project cannot be used (%1). Check its permissions and its drive.</source>
        <translation>Das Projekt kann nicht verwendet werden (%1). Prüfen Sie Zugriffsrechte und Laufwerk.</translation>
    </message>
    <message>
        <source>The project contradicts itself (%1), and was not saved. Undo the last change.</source>
        <translation>Das Projekt ist widersprüchlich (%1) und wurde nicht gespeichert. Machen Sie die letzte Änderung rückgängig.</translation>
    </message>
    <message>
        <source>The project has version %1 of the format, which is newer than version %2 of this program. Update Tourwright.</source>
        <translation>Das Projekt hat die Formatversion %1, dieses Programm kennt nur Version %2. Aktualisieren Sie Tourwright.</translation>
    </message>
    <message>
        <source>The project is damaged (%1). Use a backup, or make it again from its JSON.</source>
        <translation>Das Projekt ist beschädigt (%1). Verwenden Sie eine Sicherung oder erstellen Sie es neu aus seinem JSON.</translation>
    </message>
    <message>
        <source>The reload has no place. Give it a &quot;location&quot;.</source>
        <translation>Für das Nachladen fehlt der Standort. Geben Sie „location“ an.</translation>
    </message>
    <message>
        <source>The row has %1 entries, but there are %2 locations. Give each location an entry.</source>
        <translation>Die Zeile hat %1 Einträge, es gibt aber %2 Standorte. Geben Sie jedem Standort einen Eintrag.</translation>
    </message>
    <message>
        <source>The same for the tours of a plan that is not the best.</source>
        <translation>Dasselbe für die Touren eines Plans, der nicht der beste ist.</translation>
    </message>
    <message>
        <source>The search ran out of time before it could prove the plan optimal.</source>
        <translation>Die Zeit lief ab, bevor die Suche den Plan als optimal beweisen konnte.</translation>
    </message>
    <message>
        <source>The text is not in UTF-8. Save the file as UTF-8.</source>
        <translation>Der Text ist nicht in UTF-8 kodiert. Speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <source>The vehicle has two tours. Join them with a reload, or use another vehicle.</source>
        <translation>Das Fahrzeug hat zwei Touren. Verbinden Sie sie durch Nachladen oder verwenden Sie ein anderes Fahrzeug.</translation>
    </message>
    <message>
        <source>The window closes at %1, before it opens at %2. Swap the times or, if it ends on the next day, write %3.</source>
        <translation>Das Zeitfenster endet um %1, bevor es um %2 beginnt. Vertauschen Sie die Zeiten oder schreiben Sie %3, falls es am Folgetag endet.</translation>
    </message>
    <message>
        <source>There are %1 drivers. Keep one or two.</source>
        <translation>Es sind %1 Fahrer angegeben. Behalten Sie einen oder zwei.</translation>
    </message>
    <message>
        <source>There are %1 pauses. Keep at most %2.</source>
        <translation>Es sind %1 Pausen angegeben. Behalten Sie höchstens %2.</translation>
    </message>
    <message>
        <source>There is no %1. Add it, or name another; the nearest is &quot;%2&quot;.</source>
        <translation>%1 gibt es nicht. Legen Sie den Eintrag an oder nennen Sie einen anderen; am ähnlichsten ist „%2“.</translation>
    </message>
    <message>
        <source>There is no %1. Add it, or remove this reference.</source>
        <translation>%1 gibt es nicht. Legen Sie den Eintrag an oder entfernen Sie diesen Verweis.</translation>
    </message>
    <message>
        <source>There is no TSP stage &quot;%1&quot;. Use one of: %2.</source>
        <translation>Es gibt keine TSP-Stufe „%1“. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>There is no algorithm &quot;%1&quot;. Use one of: %2.</source>
        <translation>Es gibt keinen Algorithmus „%1“. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>There is no parameter &quot;%1&quot;; the nearest is &quot;%2&quot;.</source>
        <translation>Es gibt keinen Parameter „%1“; am ähnlichsten ist „%2“.</translation>
    </message>
    <message>
        <source>There is no such file. Check its name and folder.</source>
        <translation>Diese Datei gibt es nicht. Prüfen Sie Namen und Ordner.</translation>
    </message>
    <message>
        <source>This is a folder. Name a file.</source>
        <translation>Dies ist ein Ordner. Geben Sie eine Datei an.</translation>
    </message>
    <message>
        <source>This is a plan, where a problem is wanted. Choose the file with the orders.</source>
        <translation>Dies ist ein Plan, erwartet wird ein Planungsproblem. Wählen Sie die Datei mit den Aufträgen.</translation>
    </message>
    <message>
        <source>This is a problem, where a plan is wanted. Choose the file with the tours.</source>
        <translation>Dies ist ein Planungsproblem, erwartet wird ein Plan. Wählen Sie die Datei mit den Touren.</translation>
    </message>
    <message>
        <source>This is no Tourwright project. Choose a .tourdb file that Tourwright wrote.</source>
        <translation>Dies ist kein Tourwright-Projekt. Wählen Sie eine von Tourwright geschriebene .tourdb-Datei.</translation>
    </message>
    <message>
        <source>This is not valid JSON (%1). Look here for a comma, quote or bracket that is missing or too many.</source>
        <translation>Dies ist kein gültiges JSON (%1). Prüfen Sie, ob hier ein Komma, ein Anführungszeichen oder eine Klammer fehlt oder zu viel ist.</translation>
    </message>
    <message>
        <source>This is not valid JSON, which has no comments, no NaN and no bare words but true, false and null. Put text in plain double quotes.</source>
        <translation>Dies ist kein gültiges JSON: Es kennt keine Kommentare, kein NaN und keine bloßen Wörter außer true, false und null. Setzen Sie Text in gerade doppelte Anführungszeichen.</translation>
    </message>
    <message>
        <source>This stop of order &quot;%1&quot; is already on the tour of &quot;%2&quot;. Keep only one.</source>
        <translation>Dieser Stopp des Auftrags „%1“ steht schon auf der Tour von „%2“. Behalten Sie nur einen.</translation>
    </message>
    <message>
        <source>Tie-breaker</source>
        <translation>Wert bei Gleichstand</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Zeiten</translation>
    </message>
    <message>
        <source>Tournament size</source>
        <translation>Turniergröße</translation>
    </message>
    <message>
        <source>Tours</source>
        <translation>Touren</translation>
    </message>
    <message>
        <source>Trailer</source>
        <translation>Anhänger</translation>
    </message>
    <message>
        <source>Trailers</source>
        <translation>Anhänger</translation>
    </message>
    <message>
        <source>Travel</source>
        <translation>Wege</translation>
    </message>
    <message>
        <source>Travel of kind &quot;%1&quot; needs its &quot;%2&quot; and &quot;%3&quot;. Add them, or choose another kind of travel.</source>
        <translation>Wege der Art „%1“ brauchen „%2“ und „%3“. Ergänzen Sie beides oder wählen Sie eine andere Art.</translation>
    </message>
    <message>
        <source>Travel profile</source>
        <translation>Fahrprofil</translation>
    </message>
    <message>
        <source>Unassigned</source>
        <translation>Unverplant</translation>
    </message>
    <message>
        <source>Unimproved generations</source>
        <translation>Generationen ohne Fortschritt</translation>
    </message>
    <message>
        <source>Unimproved generations, nested</source>
        <translation>Generationen ohne Fortschritt, innere Suche</translation>
    </message>
    <message>
        <source>Unimproved iterations</source>
        <translation>Iterationen ohne Fortschritt</translation>
    </message>
    <message>
        <source>Unimproved iterations, nested</source>
        <translation>Iterationen ohne Fortschritt, innere Suche</translation>
    </message>
    <message>
        <source>Unimproved steps</source>
        <translation>Schritte ohne Fortschritt</translation>
    </message>
    <message>
        <source>Unimproved steps, nested</source>
        <translation>Schritte ohne Fortschritt, innere Suche</translation>
    </message>
    <message>
        <source>Vehicle</source>
        <translation>Fahrzeug</translation>
    </message>
    <message>
        <source>Vehicle tags</source>
        <translation>Nötige Merkmale</translation>
    </message>
    <message>
        <source>Vehicles</source>
        <translation>Fahrzeuge</translation>
    </message>
    <message>
        <source>Weight of distance</source>
        <translation>Gewicht der Strecke</translation>
    </message>
    <message>
        <source>Weight of fixed costs</source>
        <translation>Gewicht der Fixkosten</translation>
    </message>
    <message>
        <source>Weight of the joining leg in a saving. Clarke and Wright use 1.</source>
        <translation>Gewicht der Verbindungsstrecke in einer Ersparnis. Clarke und Wright verwenden 1.</translation>
    </message>
    <message>
        <source>Weight of time</source>
        <translation>Gewicht der Zeit</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Gewichtung</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Windows</source>
        <translation>Zeitfenster</translation>
    </message>
    <message>
        <source>X</source>
        <translation>X</translation>
    </message>
    <message>
        <source>Y</source>
        <translation>Y</translation>
    </message>
    <message>
        <source>&quot;%1&quot; begins or ends with a space. Remove the space.</source>
        <translation>„%1“ beginnt oder endet mit einem Leerzeichen. Entfernen Sie es.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no TSP stage to replace. Only ga, aco, tabu and savings have one.</source>
        <translation>„%1“ hat keine TSP-Stufe, die sich ersetzen ließe. Nur ga, aco, tabu und savings haben eine.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is missing. Add it.</source>
        <translation>„%1“ fehlt. Ergänzen Sie die Angabe.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is named twice. Remove one.</source>
        <translation>„%1“ ist zweimal genannt. Entfernen Sie eine Nennung.</translation>
    </message>
    <message>
        <source>&quot;H:MM&quot;, &quot;H:MM:SS&quot;, or whole seconds without quotes</source>
        <translation>&quot;H:MM&quot;, &quot;H:MM:SS&quot; oder eine ganze Sekundenzahl ohne Anführungszeichen</translation>
    </message>
    <message>
        <source>&quot;hard&quot; and &quot;soft&quot; have three numbers each. Correct the score, or remove it.</source>
        <translation>„hard“ und „soft“ haben je drei Zahlen. Korrigieren oder entfernen Sie die Bewertung.</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>eine Liste</translation>
    </message>
    <message>
        <source>a list in square brackets</source>
        <translation>eine Liste in eckigen Klammern</translation>
    </message>
    <message>
        <source>a long text</source>
        <translation>ein langer Text</translation>
    </message>
    <message>
        <source>a number from 0 to %1, or null where there is no road</source>
        <translation>eine Zahl von 0 bis %1 oder null, wo es keine Straße gibt</translation>
    </message>
    <message>
        <source>a number such as 12 or 0.5, without quotes</source>
        <translation>eine Zahl wie 12 oder 0.5, ohne Anführungszeichen</translation>
    </message>
    <message>
        <source>a pause cannot be taken in time, by %1</source>
        <translation>eine Pause kann erst %1 zu spät genommen werden</translation>
    </message>
    <message>
        <source>a smaller number</source>
        <translation>eine kleinere Zahl</translation>
    </message>
    <message>
        <source>a whole number, without quotes</source>
        <translation>eine ganze Zahl, ohne Anführungszeichen</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>ein Objekt</translation>
    </message>
    <message>
        <source>an object in curly brackets</source>
        <translation>ein Objekt in geschweiften Klammern</translation>
    </message>
    <message>
        <source>an open end</source>
        <translation>offenes Ende</translation>
    </message>
    <message>
        <source>column %1 is missing or holds a value that does not fit</source>
        <translation>Spalte %1 fehlt oder enthält einen unpassenden Wert</translation>
    </message>
    <message>
        <source>driver &quot;%1&quot;</source>
        <translation>Fahrer „%1“</translation>
    </message>
    <message>
        <source>each window as a pair of times, such as [&quot;8:00&quot;, &quot;12:00&quot;]</source>
        <translation>jedes Zeitfenster als Paar von Uhrzeiten, etwa [&quot;8:00&quot;, &quot;12:00&quot;]</translation>
    </message>
    <message>
        <source>even alone on %1, %2</source>
        <translation>selbst allein auf %1 gilt: %2</translation>
    </message>
    <message>
        <source>every suitable driver is off duty</source>
        <translation>alle geeigneten Fahrer sind außer Dienst</translation>
    </message>
    <message>
        <source>every suitable vehicle is off duty, such as %1</source>
        <translation>alle geeigneten Fahrzeuge sind außer Dienst, etwa %1</translation>
    </message>
    <message>
        <source>goods are loaded %1 before they are ready</source>
        <translation>Ware wird geladen, %1 bevor sie bereitsteht</translation>
    </message>
    <message>
        <source>it with at most three decimals</source>
        <translation>eine Zahl mit höchstens drei Nachkommastellen</translation>
    </message>
    <message>
        <source>its goods are ready at %1, when no suitable vehicle can start any more</source>
        <translation>die Ware steht erst um %1 bereit, wenn kein geeignetes Fahrzeug mehr starten kann</translation>
    </message>
    <message>
        <source>its list of allowed vehicles is empty</source>
        <translation>die Liste der erlaubten Fahrzeuge ist leer</translation>
    </message>
    <message>
        <source>its load is %1, and no suitable vehicle takes more than %2; split the order</source>
        <translation>die Ladung beträgt %1, und kein geeignetes Fahrzeug fasst mehr als %2; teilen Sie den Auftrag</translation>
    </message>
    <message>
        <source>its version is %1</source>
        <translation>seine Version ist %1</translation>
    </message>
    <message>
        <source>its window closes at %1, before any vehicle can arrive; %2 could start there at %3</source>
        <translation>das Zeitfenster endet um %1, bevor ein Fahrzeug ankommen kann; %2 könnte dort um %3 beginnen</translation>
    </message>
    <message>
        <source>line %1, column %2: %3</source>
        <translation>Zeile %1, Spalte %2: %3</translation>
    </message>
    <message>
        <source>location &quot;%1&quot;</source>
        <translation>Standort „%1“</translation>
    </message>
    <message>
        <source>must go with %1, which cannot be served: %2</source>
        <translation>muss mit %1 fahren, und dieser Auftrag ist nicht bedienbar: %2</translation>
    </message>
    <message>
        <source>needs %1</source>
        <translation>verlangt %1</translation>
    </message>
    <message>
        <source>needs %1, who is off duty</source>
        <translation>verlangt %1 (außer Dienst)</translation>
    </message>
    <message>
        <source>needs %1, with whom no suitable vehicle can be crewed</source>
        <translation>verlangt %1, doch so lässt sich kein geeignetes Fahrzeug besetzen</translation>
    </message>
    <message>
        <source>needs %1; no such driver</source>
        <translation>verlangt %1; einen solchen Fahrer gibt es nicht</translation>
    </message>
    <message>
        <source>needs a vehicle within its limits of size and weight</source>
        <translation>verlangt ein Fahrzeug innerhalb der Grenzen für Größe und Gewicht</translation>
    </message>
    <message>
        <source>needs hazmat</source>
        <translation>verlangt eine Gefahrgutzulassung</translation>
    </message>
    <message>
        <source>needs two drivers; no suitable vehicle has two who may drive it</source>
        <translation>verlangt zwei Fahrer; kein geeignetes Fahrzeug hat zwei, die es fahren dürfen</translation>
    </message>
    <message>
        <source>no driver aboard holds all the certificates for %1</source>
        <translation>kein Fahrer an Bord hat alle Nachweise für %1</translation>
    </message>
    <message>
        <source>no lawful timing was found for it</source>
        <translation>es wurde kein regelkonformer Zeitplan dafür gefunden</translation>
    </message>
    <message>
        <source>no road leads from a suitable vehicle&apos;s start to it and on to its end</source>
        <translation>keine Straße führt vom Start eines geeigneten Fahrzeugs dorthin und weiter zum Tourende</translation>
    </message>
    <message>
        <source>no road leads to %1 from the stop before</source>
        <translation>keine Straße führt vom vorigen Stopp zu %1</translation>
    </message>
    <message>
        <source>no suitable driver on duty may drive a suitable vehicle</source>
        <translation>kein geeigneter Fahrer im Dienst darf ein geeignetes Fahrzeug fahren</translation>
    </message>
    <message>
        <source>no suitable vehicle calls at one of its depots</source>
        <translation>kein geeignetes Fahrzeug fährt eines der Depots des Auftrags an</translation>
    </message>
    <message>
        <source>no suitable vehicle can still start at %1, and none on the road was found with room and time for it</source>
        <translation>kein geeignetes Fahrzeug kann um %1 noch starten, und unterwegs wurde keines mit Platz und Zeit dafür gefunden</translation>
    </message>
    <message>
        <source>no suitable vehicle has room for all of its load; split the order</source>
        <translation>kein geeignetes Fahrzeug hat Platz für die ganze Ladung; teilen Sie den Auftrag</translation>
    </message>
    <message>
        <source>no suitable vehicle was found with room and time for it; add one, or raise the order&apos;s priority</source>
        <translation>kein geeignetes Fahrzeug mit Platz und Zeit gefunden; fügen Sie eines hinzu oder erhöhen Sie die Priorität des Auftrags</translation>
    </message>
    <message>
        <source>no tour was found with room and time for both it and %1</source>
        <translation>keine Tour mit Platz und Zeit für diesen Auftrag und %1 gefunden</translation>
    </message>
    <message>
        <source>no tour was found with room and time for it away from %1; add a suitable vehicle</source>
        <translation>keine Tour ohne %1 mit Platz und Zeit gefunden; fügen Sie ein geeignetes Fahrzeug hinzu</translation>
    </message>
    <message>
        <source>no tour was found with room and time for it; a further tour needs a suitable driver or trailer</source>
        <translation>keine Tour mit Platz und Zeit gefunden; eine weitere Tour braucht einen geeigneten Fahrer oder Anhänger</translation>
    </message>
    <message>
        <source>not planned yet; optimise to place it</source>
        <translation>noch unverplant; optimieren Sie, um den Auftrag einzuplanen</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>einer der Werte %1</translation>
    </message>
    <message>
        <source>order &quot;%1&quot;</source>
        <translation>Auftrag „%1“</translation>
    </message>
    <message>
        <source>table %1 is empty</source>
        <translation>Tabelle %1 ist leer</translation>
    </message>
    <message>
        <source>table %1 refers to a row that table %2 lacks</source>
        <translation>Tabelle %1 verweist auf eine Zeile, die in Tabelle %2 fehlt</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <translation>Text in Anführungszeichen</translation>
    </message>
    <message>
        <source>the driver cannot take the breaks that the EU rules demand, by %1</source>
        <translation>der Fahrer kann die Lenkpausen nach den EU-Regeln nicht einhalten (Überschreitung: %1)</translation>
    </message>
    <message>
        <source>the duty is %1 longer than the EU rules allow</source>
        <translation>die Schicht ist %1 länger, als die EU-Regeln erlauben</translation>
    </message>
    <message>
        <source>the goods of %1 are already aboard %2</source>
        <translation>die Ware von %1 ist schon an Bord von %2</translation>
    </message>
    <message>
        <source>the load is above capacity by %1</source>
        <translation>die Ladung übersteigt die Kapazität um %1</translation>
    </message>
    <message>
        <source>the stops that %1 has served, or is heading for, are frozen</source>
        <translation>die Stopps, die %1 bedient hat oder gerade anfährt, sind eingefroren</translation>
    </message>
    <message>
        <source>the text &quot;%1&quot;</source>
        <translation>der Text „%1“</translation>
    </message>
    <message>
        <source>the tour ends %1 after the vehicle&apos;s latest end</source>
        <translation>die Tour endet %1 nach dem spätesten Ende des Fahrzeugs</translation>
    </message>
    <message>
        <source>the tour has %1 more driving than its drivers may do</source>
        <translation>die Tour hat %1 mehr Lenkzeit, als ihren Fahrern erlaubt ist</translation>
    </message>
    <message>
        <source>the tour has more stops than it may (%1 too many)</source>
        <translation>die Tour hat mehr Stopps als erlaubt (%1 zu viel)</translation>
    </message>
    <message>
        <source>the tour has no driver</source>
        <translation>die Tour hat keinen Fahrer</translation>
    </message>
    <message>
        <source>the tour is %1 km too long</source>
        <translation>die Tour ist %1 km zu lang</translation>
    </message>
    <message>
        <source>the tour of %1 is locked</source>
        <translation>die Tour von %1 ist gesperrt</translation>
    </message>
    <message>
        <source>the tour starts %1 outside the vehicle&apos;s start window</source>
        <translation>die Tour beginnt %1 außerhalb des Startfensters des Fahrzeugs</translation>
    </message>
    <message>
        <source>the tour takes %1 longer than it may</source>
        <translation>die Tour dauert %1 länger als erlaubt</translation>
    </message>
    <message>
        <source>the trailer %1 is also behind %2</source>
        <translation>der Anhänger %1 hängt auch an %2</translation>
    </message>
    <message>
        <source>the vehicle cannot pull the trailer %1</source>
        <translation>das Fahrzeug kann den Anhänger %1 nicht ziehen</translation>
    </message>
    <message>
        <source>the vehicle is off duty</source>
        <translation>das Fahrzeug ist außer Dienst</translation>
    </message>
    <message>
        <source>the vehicle is too large or too heavy for %1</source>
        <translation>das Fahrzeug ist zu groß oder zu schwer für %1</translation>
    </message>
    <message>
        <source>the vehicle may not come back to %1</source>
        <translation>das Fahrzeug darf nicht zu %1 zurückkehren</translation>
    </message>
    <message>
        <source>the vehicle may not end at %1</source>
        <translation>das Fahrzeug darf hier nicht enden: %1</translation>
    </message>
    <message>
        <source>the vehicle may not reload at %1</source>
        <translation>das Fahrzeug darf hier nicht nachladen: %1</translation>
    </message>
    <message>
        <source>the vehicle may not start at %1</source>
        <translation>das Fahrzeug darf hier nicht starten: %1</translation>
    </message>
    <message>
        <source>the vehicle may not wait, but has to for %1</source>
        <translation>das Fahrzeug darf nicht warten, muss aber %1 warten</translation>
    </message>
    <message>
        <source>the vehicle reloads more often than it may (%1 too many)</source>
        <translation>das Fahrzeug lädt öfter nach als erlaubt (%1-mal zu oft)</translation>
    </message>
    <message>
        <source>the work cannot be fitted into its window; %1 would be there from %2 to %3</source>
        <translation>die Arbeit passt nicht in das Zeitfenster; %1 wäre von %2 bis %3 vor Ort</translation>
    </message>
    <message>
        <source>there are no vehicles</source>
        <translation>es gibt keine Fahrzeuge</translation>
    </message>
    <message>
        <source>tour of &quot;%1&quot;</source>
        <translation>Tour von „%1“</translation>
    </message>
    <message>
        <source>trailer &quot;%1&quot;</source>
        <translation>Anhänger „%1“</translation>
    </message>
    <message>
        <source>travel profile &quot;%1&quot;</source>
        <translation>Fahrprofil „%1“</translation>
    </message>
    <message>
        <source>travel: legs would pass %1 metres or seconds. Lower &quot;detour&quot; or raise &quot;speed_kmh&quot;.</source>
        <translation>travel: Teilstrecken würden %1 Meter oder Sekunden überschreiten. Verringern Sie „detour“ oder erhöhen Sie „speed_kmh“.</translation>
    </message>
    <message>
        <source>travel: legs would pass %1 metres. Lower &quot;scale&quot;, or check x and y of the locations.</source>
        <translation>travel: Teilstrecken würden %1 Meter überschreiten. Verringern Sie „scale“ oder prüfen Sie x und y der Standorte.</translation>
    </message>
    <message>
        <source>true or false, without quotes</source>
        <translation>true oder false, ohne Anführungszeichen</translation>
    </message>
    <message>
        <source>vehicle &quot;%1&quot;</source>
        <translation>Fahrzeug „%1“</translation>
    </message>
    <message>
        <source>%1 needs a place on the map</source>
        <translation>%1 braucht einen Punkt auf der Karte</translation>
    </message>
    <message>
        <source>Extra cost in %</source>
        <translation>Mehrkosten in %</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>Time factor</source>
        <translation>Zeitfaktor</translation>
    </message>
    <message>
        <source>Working times differ by %1 instead of %2. That costs %3 more than the cheapest plan, or %4 %.</source>
        <translation>Die Arbeitszeiten liegen %1 statt %2 auseinander. Das kostet %3 mehr als der günstigste Plan, also %4 %.</translation>
    </message>
    <message>
        <source>Working times differ by %1. No fairer plan was found within the extra cost allowed.</source>
        <translation>Die Arbeitszeiten liegen %1 auseinander. Mit den erlaubten Mehrkosten fand sich kein fairerer Plan.</translation>
    </message>
    <message>
        <source>its address, %1, needs a place on the map</source>
        <translation>seine Adresse, %1, braucht einen Punkt auf der Karte</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>%1 %2 is not supported. Use one of %3.</source>
        <translation>%1 %2 wird nicht unterstützt. Verwenden Sie eines von %3.</translation>
    </message>
    <message>
        <source>%1 answered a search with HTTP status %2. Check its address.</source>
        <translation>%1 hat eine Suche mit dem HTTP-Status %2 beantwortet. Prüfen Sie seine Adresse.</translation>
    </message>
    <message>
        <source>%1 does not answer as a Nominatim server does. Check its address.</source>
        <translation>%1 antwortet nicht wie ein Nominatim-Server. Prüfen Sie seine Adresse.</translation>
    </message>
    <message>
        <source>%1 has %2 numbers. Give it %3.</source>
        <translation>%1 hat %2 Zahlen. Geben Sie %3 an.</translation>
    </message>
    <message>
        <source>%1 has %2 rows, but there are %3 nodes. Give each node a row.</source>
        <translation>%1 hat %2 Zeilen, aber es gibt %3 Knoten. Geben Sie jedem Knoten eine Zeile.</translation>
    </message>
    <message>
        <source>%1 has %2 rows, but there are %3 vehicles. Give each vehicle a row.</source>
        <translation>%1 hat %2 Zeilen, aber es gibt %3 Fahrzeuge. Geben Sie jedem Fahrzeug eine Zeile.</translation>
    </message>
    <message>
        <source>%1 has more numbers than coordinates in a row. They are ignored.</source>
        <translation>%1 hat in einer Zeile mehr Zahlen als Koordinaten. Sie werden ignoriert.</translation>
    </message>
    <message>
        <source>%1 has no rows. Get a whole copy of the file.</source>
        <translation>%1 hat keine Zeilen. Besorgen Sie eine vollständige Kopie der Datei.</translation>
    </message>
    <message>
        <source>%1 has two rows for number %2. Keep one.</source>
        <translation>%1 hat zwei Zeilen für die Nummer %2. Behalten Sie eine.</translation>
    </message>
    <message>
        <source>%1 km</source>
        <translation>%1 km</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>%1 refuses to look up addresses for you. See its usage policy.</source>
        <translation>%1 lehnt Ihre Adresssuche ab. Lesen Sie seine Nutzungsrichtlinie.</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1; %2</translation>
    </message>
    <message>
        <source>A break has several &quot;time_windows&quot;. Only the first is used.</source>
        <translation>Eine Pause hat mehrere „time_windows“. Nur das erste wird verwendet.</translation>
    </message>
    <message>
        <source>A break with no latest start is never owed, and is ignored.</source>
        <translation>Eine Pause ohne spätesten Beginn wird nie fällig und wird ignoriert.</translation>
    </message>
    <message>
        <source>A depot has a demand, which is ignored.</source>
        <translation>Ein Depot hat einen Bedarf; er wird ignoriert.</translation>
    </message>
    <message>
        <source>A file of type %1 holds no tours to plan. Choose one of a type such as CVRP or TSP.</source>
        <translation>Eine Datei vom Typ %1 enthält keine zu planenden Touren. Wählen Sie eine von einem Typ wie CVRP oder TSP.</translation>
    </message>
    <message>
        <source>A job with both a delivery and a pickup counts twice towards &quot;max_tasks&quot;.</source>
        <translation>Ein Job mit Zustellung und Abholung zählt für „max_tasks“ doppelt.</translation>
    </message>
    <message>
        <source>A position has two numbers. Write it as [longitude, latitude].</source>
        <translation>Eine Position hat zwei Zahlen. Schreiben Sie sie als [Längengrad, Breitengrad].</translation>
    </message>
    <message>
        <source>A tour that ends by a break&apos;s latest start, or begins after it, skips that break.</source>
        <translation>Eine Tour, die bis zum spätesten Beginn einer Pause endet oder nach ihr beginnt, lässt diese Pause aus.</translation>
    </message>
    <message>
        <source>A window has a start and an end. Write it as [start, end].</source>
        <translation>Ein Zeitfenster hat einen Beginn und ein Ende. Schreiben Sie es als [Beginn, Ende].</translation>
    </message>
    <message>
        <source>Aboard</source>
        <translation>An Bord</translation>
    </message>
    <message>
        <source>Arrival</source>
        <translation>Ankunft</translation>
    </message>
    <message>
        <source>Asking %1 for the legs</source>
        <translation>%1 wird nach den Wegen gefragt</translation>
    </message>
    <message>
        <source>Deliveries come before pickups, but a tour may have only pickups.</source>
        <translation>Zustellungen kommen vor Abholungen, aber eine Tour darf auch nur Abholungen haben.</translation>
    </message>
    <message>
        <source>Distance (km)</source>
        <translation>Strecke (km)</translation>
    </message>
    <message>
        <source>Drawing the map of %1</source>
        <translation>Die Karte aus %1 wird gezeichnet</translation>
    </message>
    <message>
        <source>Driver names</source>
        <translation>Fahrernamen</translation>
    </message>
    <message>
        <source>Driving time</source>
        <translation>Fahrzeit</translation>
    </message>
    <message>
        <source>EDGE_WEIGHT_SECTION has %1 numbers, but a %2 of %3 nodes has %4. Check DIMENSION and EDGE_WEIGHT_FORMAT.</source>
        <translation>EDGE_WEIGHT_SECTION hat %1 Zahlen, aber eine %2 mit %3 Knoten hat %4. Prüfen Sie DIMENSION und EDGE_WEIGHT_FORMAT.</translation>
    </message>
    <message>
        <source>Each vehicle has been given a driver, who keeps to its &quot;max_travel_time&quot;.</source>
        <translation>Jedes Fahrzeug hat einen Fahrer erhalten, der dessen „max_travel_time“ einhält.</translation>
    </message>
    <message>
        <source>Early by</source>
        <translation>Zu früh um</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>GPX and GeoJSON need latitudes and longitudes, and no location has them. Add them, or export another format.</source>
        <translation>GPX und GeoJSON brauchen Breiten- und Längengrade, und kein Standort hat sie. Ergänzen Sie sie, oder exportieren Sie ein anderes Format.</translation>
    </message>
    <message>
        <source>It has %1 numbers, where earlier loads have %2. Give each load the same number of them.</source>
        <translation>Hier stehen %1 Zahlen, bei früheren Ladungen %2. Geben Sie jeder Ladung gleich viele.</translation>
    </message>
    <message>
        <source>It has no place. Give it a &quot;location&quot;, or a &quot;location_index&quot; into the matrices.</source>
        <translation>Der Ort fehlt. Geben Sie „location“ an, oder einen „location_index“ in die Matrizen.</translation>
    </message>
    <message>
        <source>Late by</source>
        <translation>Zu spät um</translation>
    </message>
    <message>
        <source>Legs are rounded down to multiples of %1. One unit of the file is shown as %2 m and %2 s; costs are in the file&apos;s units.</source>
        <translation>Teilstrecken werden auf Vielfache von %1 abgerundet. Eine Einheit der Datei erscheint als %2 m und %2 s; die Kosten stehen in den Einheiten der Datei.</translation>
    </message>
    <message>
        <source>Legs are rounded to multiples of %1. One unit of the file is shown as %2 m and %2 s; costs are in the file&apos;s units.</source>
        <translation>Teilstrecken werden auf Vielfache von %1 gerundet. Eine Einheit der Datei erscheint als %2 m und %2 s; die Kosten stehen in den Einheiten der Datei.</translation>
    </message>
    <message>
        <source>Location &quot;%1&quot; has no usable road near it, so no tour can go there. Check its place.</source>
        <translation>Beim Standort „%1“ gibt es keine befahrbare Straße, keine Tour kommt dorthin. Prüfen Sie seine Lage.</translation>
    </message>
    <message>
        <source>Location &quot;%1&quot; is %2 from the nearest road that every vehicle may use, and tours may end that far short. Check its place, and which vehicles can get there.</source>
        <translation>Der Standort „%1“ liegt %2 von der nächsten Straße, die jedes Fahrzeug befahren darf; Touren können so weit davor enden. Prüfen Sie seine Lage und welche Fahrzeuge dorthin kommen.</translation>
    </message>
    <message>
        <source>Location &quot;%1&quot; lies outside the map extract, %2 from its nearest road, and tours end there. Check its place, or choose a larger extract.</source>
        <translation>Der Standort „%1“ liegt außerhalb des Kartenauszugs, %2 von dessen nächster Straße; dort enden die Touren. Prüfen Sie seine Lage oder wählen Sie einen größeren Auszug.</translation>
    </message>
    <message>
        <source>Location name</source>
        <translation>Standortname</translation>
    </message>
    <message>
        <source>Node %1 appears twice. Give each node a number of its own.</source>
        <translation>Knoten %1 kommt zweimal vor. Geben Sie jedem Knoten eine eigene Nummer.</translation>
    </message>
    <message>
        <source>Node %1 is a depot, part of a shipment or in a group already. Take it out of this group.</source>
        <translation>Knoten %1 ist ein Depot, Teil eines Transports oder schon in einer Gruppe. Nehmen Sie ihn aus dieser Gruppe.</translation>
    </message>
    <message>
        <source>Node %1 is no depot. Add it to DEPOT_SECTION, or name another.</source>
        <translation>Knoten %1 ist kein Depot. Tragen Sie ihn in DEPOT_SECTION ein, oder nennen Sie einen anderen.</translation>
    </message>
    <message>
        <source>Node %2 is not given what node %1 picks up. Write the amount at the pickup, and its negative at the delivery.</source>
        <translation>Knoten %2 erhält nicht, was an Knoten %1 abgeholt wird. Schreiben Sie die Menge bei der Abholung positiv und bei der Zustellung negativ.</translation>
    </message>
    <message>
        <source>Nodes %1 and %2 do not name each other as pickup and delivery. Correct the last two numbers of their rows.</source>
        <translation>Die Knoten %1 und %2 nennen einander nicht als Abholung und Zustellung. Korrigieren Sie die letzten beiden Zahlen ihrer Zeilen.</translation>
    </message>
    <message>
        <source>Order name</source>
        <translation>Auftragsname</translation>
    </message>
    <message>
        <source>PRIZE_SECTION cannot be honoured: every order that fits is served, whatever it costs.</source>
        <translation>PRIZE_SECTION kann nicht berücksichtigt werden: Jeder Auftrag, der passt, wird bedient, was er auch kostet.</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Peak load (%)</source>
        <translation>Auslastung (%)</translation>
    </message>
    <message>
        <source>Preparing the roads for cars</source>
        <translation>Die Straßen werden für Pkw vorbereitet</translation>
    </message>
    <message>
        <source>Preparing the roads for vehicles of %1 m and %2 t</source>
        <translation>Die Straßen werden für Fahrzeuge mit %1 m und %2 t vorbereitet</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>%1 wird gelesen</translation>
    </message>
    <message>
        <source>Reading the addresses of %1</source>
        <translation>Die Adressen aus %1 werden gelesen</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Nachladen</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Bemerkung</translation>
    </message>
    <message>
        <source>Row %1 of &quot;%2&quot; is more than a workbook can hold. Write CSV instead.</source>
        <translation>Zeile %1 von „%2“ passt nicht in eine Arbeitsmappe. Schreiben Sie stattdessen CSV.</translation>
    </message>
    <message>
        <source>Statutory break</source>
        <translation>Lenkpause</translation>
    </message>
    <message>
        <source>Still more keys are ignored.</source>
        <translation>Noch weitere Schlüssel werden ignoriert.</translation>
    </message>
    <message>
        <source>Stop no.</source>
        <translation>Stopp Nr.</translation>
    </message>
    <message>
        <source>The answer of the server %1 makes no sense. Check its address, and that it runs %2.</source>
        <translation>Die Antwort des Servers %1 ist unverständlich. Prüfen Sie seine Adresse und ob dort %2 läuft.</translation>
    </message>
    <message>
        <source>The cost is the distance. Published results put the fewest tours first: for that, give the vehicles a cost per tour.</source>
        <translation>Die Kosten sind die Strecke. Veröffentlichte Ergebnisse werten zuerst die Zahl der Touren: Geben Sie den Fahrzeugen dafür Kosten je Tour.</translation>
    </message>
    <message>
        <source>The cost per hour is charged for the whole tour, and not for its driving alone.</source>
        <translation>Die Kosten je Stunde gelten für die ganze Tour, nicht nur für die Fahrzeit.</translation>
    </message>
    <message>
        <source>The extract has changed in the meantime. Open the project again.</source>
        <translation>Der Kartenauszug hat sich inzwischen geändert. Öffnen Sie das Projekt erneut.</translation>
    </message>
    <message>
        <source>The extract holds no roads. Choose one that covers the region of the day.</source>
        <translation>Der Kartenauszug enthält keine Straßen. Wählen Sie einen, der das Gebiet des Tages abdeckt.</translation>
    </message>
    <message>
        <source>The extract is damaged or incomplete (%1). Download it again.</source>
        <translation>Der Kartenauszug ist beschädigt oder unvollständig (%1). Laden Sie ihn erneut herunter.</translation>
    </message>
    <message>
        <source>The file describes no fleet, so there are %1 vehicles of any capacity.</source>
        <translation>Die Datei beschreibt keinen Fuhrpark; es gibt daher %1 Fahrzeuge mit beliebiger Kapazität.</translation>
    </message>
    <message>
        <source>The file does not say where the vehicles stand, so they go to the depots in turn.</source>
        <translation>Die Datei sagt nicht, wo die Fahrzeuge stehen; sie werden reihum auf die Depots verteilt.</translation>
    </message>
    <message>
        <source>The file has %1 nodes, and its legs need a matrix, which holds %2. Use EDGE_WEIGHT_TYPE EUC_2D, or fewer nodes.</source>
        <translation>Die Datei hat %1 Knoten, und ihre Teilstrecken brauchen eine Matrix, die %2 fasst. Verwenden Sie EDGE_WEIGHT_TYPE EUC_2D oder weniger Knoten.</translation>
    </message>
    <message>
        <source>The file has a CAPACITY but no DEMAND_SECTION, so the orders have no load.</source>
        <translation>Die Datei hat eine CAPACITY, aber keine DEMAND_SECTION; die Aufträge haben daher keine Ladung.</translation>
    </message>
    <message>
        <source>The file has demands but no CAPACITY, so the vehicles hold any load.</source>
        <translation>Die Datei hat Bedarfe, aber keine CAPACITY; die Fahrzeuge fassen daher jede Ladung.</translation>
    </message>
    <message>
        <source>The file has no distances, so each second of driving is shown as a metre.</source>
        <translation>Die Datei enthält keine Entfernungen; jede Sekunde Fahrt erscheint daher als ein Meter.</translation>
    </message>
    <message>
        <source>The file has no matrix for the profile &quot;%1&quot;, so legs are estimated from straight lines. For real roads, choose a map or a server in the travel settings.</source>
        <translation>Die Datei hat keine Matrix für das Profil „%1“; die Teilstrecken werden daher aus der Luftlinie geschätzt. Für echte Straßen wählen Sie in den Fahrteinstellungen eine Karte oder einen Server.</translation>
    </message>
    <message>
        <source>The file has no nodes. Get a whole copy of it.</source>
        <translation>Die Datei enthält keine Knoten. Besorgen Sie eine vollständige Kopie.</translation>
    </message>
    <message>
        <source>The file is not in UTF-8, so its names are read as Latin-1.</source>
        <translation>Die Datei ist nicht in UTF-8; ihre Namen werden daher als Latin-1 gelesen.</translation>
    </message>
    <message>
        <source>The file names no depot, so its first node is one.</source>
        <translation>Die Datei nennt kein Depot; ihr erster Knoten gilt daher als eines.</translation>
    </message>
    <message>
        <source>The file sets no number of vehicles, so there are %1.</source>
        <translation>Die Datei legt keine Zahl von Fahrzeugen fest; es gibt daher %1.</translation>
    </message>
    <message>
        <source>The fleet is not complete. Under VEHICLE, give the NUMBER and the CAPACITY.</source>
        <translation>Der Fuhrpark ist unvollständig. Geben Sie unter VEHICLE die NUMBER und die CAPACITY an.</translation>
    </message>
    <message>
        <source>The leg from node %1 to node %2 has the length %3. Use 0 or more.</source>
        <translation>Die Teilstrecke von Knoten %1 zu Knoten %2 hat die Länge %3. Verwenden Sie 0 oder mehr.</translation>
    </message>
    <message>
        <source>The map extract is not there. Put it back, or name its new place in the travel settings.</source>
        <translation>Der Kartenauszug fehlt. Legen Sie ihn zurück oder geben Sie in den Einstellungen der Wege seinen neuen Ort an.</translation>
    </message>
    <message>
        <source>The matrices have no row %1. Use one from 0 to %2.</source>
        <translation>Die Matrizen haben keine Zeile %1. Verwenden Sie eine von 0 bis %2.</translation>
    </message>
    <message>
        <source>The matrix &quot;costs&quot; takes the place of the distances: one unit is shown as a metre.</source>
        <translation>Die Matrix „costs“ tritt an die Stelle der Entfernungen: Eine Einheit erscheint als ein Meter.</translation>
    </message>
    <message>
        <source>The nodes of a mutually exclusive group differ in their loads or release times. Those of its first node count.</source>
        <translation>Die Knoten einer Gruppe von Alternativen unterscheiden sich in Ladung oder Bereitstellung. Es gelten die Werte ihres ersten Knotens.</translation>
    </message>
    <message>
        <source>The printer did not take the pages. Check that it is there, or save them as PDF.</source>
        <translation>Der Drucker hat die Seiten nicht angenommen. Prüfen Sie, ob er erreichbar ist, oder speichern Sie sie als PDF.</translation>
    </message>
    <message>
        <source>The problem has no stop with the number %1. Check that the solution is for this problem, and counts its nodes from 0.</source>
        <translation>Das Problem hat keinen Stopp mit der Nummer %1. Prüfen Sie, ob die Lösung zu diesem Problem gehört und ihre Knoten ab 0 zählt.</translation>
    </message>
    <message>
        <source>The problem has nothing of this kind with the id %1. Correct it, or check that the routes are for this problem.</source>
        <translation>Das Problem hat nichts dieser Art mit der ID %1. Korrigieren Sie sie, oder prüfen Sie, ob die Routen zu diesem Problem gehören.</translation>
    </message>
    <message>
        <source>The project has no plan &quot;%1&quot;. Choose one of %2.</source>
        <translation>Das Projekt hat keinen Plan „%1“. Wählen Sie einen von %2.</translation>
    </message>
    <message>
        <source>The project has no plan yet. Solve it first.</source>
        <translation>Das Projekt hat noch keinen Plan. Optimieren Sie es zuerst.</translation>
    </message>
    <message>
        <source>The release times of pickups are ignored.</source>
        <translation>Die Bereitstellungszeiten von Abholungen werden ignoriert.</translation>
    </message>
    <message>
        <source>The roads come from the server %1, which would learn where the locations are. Agree to that, or choose another kind of travel.</source>
        <translation>Die Wege kommen vom Server %1, der dabei erfährt, wo die Standorte liegen. Stimmen Sie dem zu oder wählen Sie eine andere Art der Wege.</translation>
    </message>
    <message>
        <source>The row has %1 numbers. Give it %2.</source>
        <translation>Die Zeile hat %1 Zahlen. Geben Sie ihr %2.</translation>
    </message>
    <message>
        <source>The server %1 cannot be reached (%2). Check its address and the network.</source>
        <translation>Der Server %1 ist nicht erreichbar (%2). Prüfen Sie seine Adresse und das Netz.</translation>
    </message>
    <message>
        <source>The server %1 did not answer in time. Try again later.</source>
        <translation>Der Server %1 hat nicht rechtzeitig geantwortet. Versuchen Sie es später erneut.</translation>
    </message>
    <message>
        <source>The server %1 finds even a single leg too large. Check where the locations lie, or raise its limits.</source>
        <translation>Dem Server %1 ist schon ein einzelner Weg zu groß. Prüfen Sie, wo die Standorte liegen, oder erhöhen Sie seine Grenzen.</translation>
    </message>
    <message>
        <source>The server %1 is too busy to answer (status %2). Try again later.</source>
        <translation>Der Server %1 ist überlastet (Status %2). Versuchen Sie es später erneut.</translation>
    </message>
    <message>
        <source>The server %1 sends far more than was asked for. Check its address.</source>
        <translation>Der Server %1 sendet weit mehr als verlangt. Prüfen Sie seine Adresse.</translation>
    </message>
    <message>
        <source>The server %1 turned the request down (status %2). Check its address, and that it runs %3.</source>
        <translation>Der Server %1 hat die Anfrage abgelehnt (Status %2). Prüfen Sie seine Adresse und ob dort %3 läuft.</translation>
    </message>
    <message>
        <source>The speed of %1 in the first line is ignored: legs take as long as they are.</source>
        <translation>Die Geschwindigkeit %1 in der ersten Zeile wird ignoriert: Teilstrecken dauern so lange, wie sie lang sind.</translation>
    </message>
    <message>
        <source>The times are timestamps. They are shown in UTC, counted from 0:00 on %1.</source>
        <translation>Die Zeiten sind Zeitstempel. Sie erscheinen in UTC, gezählt ab 0:00 am %1.</translation>
    </message>
    <message>
        <source>The type %1 is unknown. Rules that it implies, but no section states, are not honoured.</source>
        <translation>Der Typ %1 ist unbekannt. Regeln, die er mit sich bringt, die aber kein Abschnitt nennt, werden nicht berücksichtigt.</translation>
    </message>
    <message>
        <source>The vehicles&apos; &quot;steps&quot; are read as a plan. They do not bind the search.</source>
        <translation>Die „steps“ der Fahrzeuge werden als Plan gelesen. Sie binden die Suche nicht.</translation>
    </message>
    <message>
        <source>The window closes at %1, before it opens at %2. Swap the times.</source>
        <translation>Das Zeitfenster schließt um %1, bevor es um %2 öffnet. Tauschen Sie die Zeiten.</translation>
    </message>
    <message>
        <source>The window of node %1 closes at %2, before it opens at %3. Swap the times.</source>
        <translation>Das Zeitfenster von Knoten %1 schließt um %2, bevor es um %3 öffnet. Tauschen Sie die Zeiten.</translation>
    </message>
    <message>
        <source>The workbook could not be put together (%1). Check that the folder for temporary files has room.</source>
        <translation>Die Arbeitsmappe ließ sich nicht zusammenstellen (%1). Prüfen Sie, ob im Ordner für temporäre Dateien Platz ist.</translation>
    </message>
    <message>
        <source>There are %1 nodes. Give from 1 to %2.</source>
        <translation>Es sind %1 Knoten. Geben Sie 1 bis %2 an.</translation>
    </message>
    <message>
        <source>There are %1 vehicles. Give from 1 to %2.</source>
        <translation>Es sind %1 Fahrzeuge. Geben Sie 1 bis %2 an.</translation>
    </message>
    <message>
        <source>There is no node %1. Add it, or name another.</source>
        <translation>Es gibt keinen Knoten %1. Ergänzen Sie ihn, oder nennen Sie einen anderen.</translation>
    </message>
    <message>
        <source>There is no vehicle %1. Raise VEHICLES, or name another.</source>
        <translation>Es gibt kein Fahrzeug %1. Erhöhen Sie VEHICLES, oder nennen Sie ein anderes.</translation>
    </message>
    <message>
        <source>There is no vehicle for route %1, since the problem has %2. Add vehicles, or check that the solution is for this problem.</source>
        <translation>Für Route %1 gibt es kein Fahrzeug, denn das Problem hat %2. Ergänzen Sie Fahrzeuge, oder prüfen Sie, ob die Lösung zu diesem Problem gehört.</translation>
    </message>
    <message>
        <source>These numbers belong to no route. Keep each route on one line.</source>
        <translation>Diese Zahlen gehören zu keiner Route. Schreiben Sie jede Route in eine Zeile.</translation>
    </message>
    <message>
        <source>This belongs to no section. Put a heading such as NODE_COORD_SECTION above it.</source>
        <translation>Dies gehört zu keinem Abschnitt. Setzen Sie eine Überschrift wie NODE_COORD_SECTION darüber.</translation>
    </message>
    <message>
        <source>This is a project, which an export never replaces. Choose another name.</source>
        <translation>Dies ist ein Projekt, das ein Export nie ersetzt. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>This is neither a Tourwright project nor a problem in JSON or in the format of VRPLIB, Solomon, Li &amp; Lim or VROOM. If it is a spreadsheet, import it; otherwise choose another file.</source>
        <translation>Dies ist weder ein Tourwright-Projekt noch ein Problem in JSON oder im Format von VRPLIB, Solomon, Li &amp; Lim oder VROOM. Ist es eine Tabelle, importieren Sie sie; sonst wählen Sie eine andere Datei.</translation>
    </message>
    <message>
        <source>This is no OpenStreetMap extract. Choose an .osm.pbf file, or an .osm file that is not compressed.</source>
        <translation>Das ist kein OpenStreetMap-Auszug. Wählen Sie eine .osm.pbf-Datei oder eine unkomprimierte .osm-Datei.</translation>
    </message>
    <message>
        <source>This is no plan in JSON, and no solution with lines such as &quot;Route #1: 3 1 2&quot;. Choose another file.</source>
        <translation>Dies ist kein Plan in JSON und keine Lösung mit Zeilen wie „Route #1: 3 1 2“. Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
        <source>This lies nowhere on Earth. Write it as [longitude, latitude].</source>
        <translation>Das liegt nirgends auf der Erde. Schreiben Sie es als [Längengrad, Breitengrad].</translation>
    </message>
    <message>
        <source>This window counts from 0, but others are timestamps. Use one kind for all.</source>
        <translation>Dieses Zeitfenster zählt ab 0, andere sind aber Zeitstempel. Verwenden Sie für alle dieselbe Art.</translation>
    </message>
    <message>
        <source>Trip</source>
        <translation>Runde</translation>
    </message>
    <message>
        <source>Trips</source>
        <translation>Runden</translation>
    </message>
    <message>
        <source>Vehicle name</source>
        <translation>Fahrzeugname</translation>
    </message>
    <message>
        <source>Where a place has both a delivery and a pickup, they are two orders on one tour, which may serve them on separate visits.</source>
        <translation>Hat ein Ort eine Zustellung und eine Abholung, sind das zwei Aufträge auf einer Tour, die sie bei getrennten Besuchen bedienen kann.</translation>
    </message>
    <message>
        <source>Windows missed by</source>
        <translation>Fenster verfehlt um</translation>
    </message>
    <message>
        <source>Working out the legs</source>
        <translation>Die Wege werden berechnet</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be honoured, and is ignored.</source>
        <translation>„%1“ kann nicht berücksichtigt werden und wird ignoriert.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be honoured. Every vehicle takes the longest of a task&apos;s times.</source>
        <translation>„%1“ kann nicht berücksichtigt werden. Jedes Fahrzeug braucht die längste der Zeiten einer Aufgabe.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no number. Write one such as 12 or 0.5, with spaces or tabs between numbers.</source>
        <translation>„%1“ ist keine Zahl. Schreiben Sie eine wie 12 oder 0.5, mit Leerzeichen oder Tabulatoren zwischen den Zahlen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no server&apos;s address. Write it as in http://localhost:5000.</source>
        <translation>„%1“ ist keine Serveradresse. Schreiben Sie sie wie http://localhost:5000.</translation>
    </message>
    <message>
        <source>&quot;matrices&quot; has none for the profile &quot;%1&quot;. Add them, or choose another profile.</source>
        <translation>„matrices“ enthält keine für das Profil „%1“. Ergänzen Sie sie, oder wählen Sie ein anderes Profil.</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>eine ganze Zahl</translation>
    </message>
    <message>
        <source>house</source>
        <translation>Haus</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>location %1 has no address</source>
        <translation>Standort %1 hat keine Adresse</translation>
    </message>
    <message>
        <source>location %1: “%2” is not in the extract</source>
        <translation>Standort %1: „%2“ ist nicht im Kartenauszug</translation>
    </message>
    <message>
        <source>location %1: “%2” may be “%3”, but %4</source>
        <translation>Standort %1: „%2“ könnte „%3“ sein, aber %4</translation>
    </message>
    <message>
        <source>only the street was found</source>
        <translation>nur die Straße wurde gefunden</translation>
    </message>
    <message>
        <source>only the town was found</source>
        <translation>nur der Ort wurde gefunden</translation>
    </message>
    <message>
        <source>seconds from 0 to %1</source>
        <translation>Sekunden von 0 bis %1</translation>
    </message>
    <message>
        <source>several places fit</source>
        <translation>mehrere Orte passen</translation>
    </message>
    <message>
        <source>street</source>
        <translation>Straße</translation>
    </message>
    <message>
        <source>the name differs</source>
        <translation>der Name weicht ab</translation>
    </message>
    <message>
        <source>the town or postcode differs</source>
        <translation>Ort oder Postleitzahl weichen ab</translation>
    </message>
    <message>
        <source>town</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>%1 %2: %3</source>
        <translation>%1 %2: %3</translation>
    </message>
    <message>
        <source>%1 See row %2.</source>
        <translation>%1 Siehe Zeile %2.</translation>
    </message>
    <message>
        <source>%1 See rows %2 and %3 more.</source>
        <translation>%1 Siehe die Zeilen %2 und %3 weitere.</translation>
    </message>
    <message>
        <source>%1 See rows %2.</source>
        <translation>%1 Siehe die Zeilen %2.</translation>
    </message>
    <message>
        <source>A delivery has other amounts than its pickup. Those of the pickup were used.</source>
        <translation>Eine Zustellung hat andere Mengen als ihre Abholung. Es gelten die der Abholung.</translation>
    </message>
    <message>
        <source>A line of text below the table was skipped.</source>
        <translation>Eine Textzeile unter der Tabelle wurde übersprungen.</translation>
    </message>
    <message>
        <source>A location has moved, for all orders that go there.</source>
        <translation>Ein Standort wurde verlegt, für alle Aufträge dorthin.</translation>
    </message>
    <message>
        <source>A location that the project lacks was added by its name. Import the locations, or place it on the map.</source>
        <translation>Ein Standort, den das Projekt nicht hat, wurde mit seinem Namen angelegt. Importieren Sie die Standorte oder setzen Sie ihn auf die Karte.</translation>
    </message>
    <message>
        <source>A pause needs a start, and a length or an end after it.</source>
        <translation>Eine Pause braucht einen Beginn und eine Dauer oder ein späteres Ende.</translation>
    </message>
    <message>
        <source>A pause with a start, an end and a length was taken to lie anywhere between the two.</source>
        <translation>Eine Pause mit Beginn, Ende und Dauer darf irgendwo zwischen beiden Zeiten liegen.</translation>
    </message>
    <message>
        <source>A place lies far from the others, as if its latitude and longitude were swapped. It was left as it is.</source>
        <translation>Ein Standort liegt weit von den anderen, als wären Breiten- und Längengrad vertauscht. Er wurde nicht geändert.</translation>
    </message>
    <message>
        <source>A repeat of the header was skipped.</source>
        <translation>Eine Wiederholung der Kopfzeile wurde übersprungen.</translation>
    </message>
    <message>
        <source>A row has no ID, so its name or its place serves as one.</source>
        <translation>Eine Zeile hat keine ID; als solche dient ihr Name oder ihr Standort.</translation>
    </message>
    <message>
        <source>A row has no partner, so its goods come from a depot or go to one.</source>
        <translation>Eine Zeile hat kein Gegenstück; ihre Ware kommt aus einem Depot oder geht dorthin.</translation>
    </message>
    <message>
        <source>A row of totals was skipped.</source>
        <translation>Eine Summenzeile wurde übersprungen.</translation>
    </message>
    <message>
        <source>A row repeats the ID of an earlier one, and was skipped.</source>
        <translation>Eine Zeile wiederholt die ID einer früheren und wurde übersprungen.</translation>
    </message>
    <message>
        <source>A row repeats the ID of an earlier one, so its goods were added to that order.</source>
        <translation>Eine Zeile wiederholt die ID einer früheren; ihre Ware wurde diesem Auftrag hinzugefügt.</translation>
    </message>
    <message>
        <source>A row repeats the ID of an earlier one. It was kept, with a number after its ID.</source>
        <translation>Eine Zeile wiederholt die ID einer früheren. Sie wurde übernommen, mit einer Nummer hinter der ID.</translation>
    </message>
    <message>
        <source>A row that is flagged as a depot became a location, and no order.</source>
        <translation>Eine als Depot markierte Zeile wurde zum Standort, nicht zum Auftrag.</translation>
    </message>
    <message>
        <source>A single time was taken for a fixed appointment.</source>
        <translation>Eine einzelne Uhrzeit wurde als fester Termin gelesen.</translation>
    </message>
    <message>
        <source>A window from 0:00 to 0:00 was taken for none.</source>
        <translation>Ein Zeitfenster von 0:00 bis 0:00 wurde als keines gelesen.</translation>
    </message>
    <message>
        <source>A window that closes at 0:00 was taken to close at the end of the day.</source>
        <translation>Ein Zeitfenster, das um 0:00 schließt, gilt bis zum Ende des Tages.</translation>
    </message>
    <message>
        <source>An order with both a pickup and a delivery has no &quot;%1&quot; and no &quot;%2&quot;. Leave them empty.</source>
        <translation>Ein Auftrag mit Abholung und Zustellung hat weder „%1“ noch „%2“. Lassen Sie beides leer.</translation>
    </message>
    <message>
        <source>Available from</source>
        <translation>Verfügbar ab</translation>
    </message>
    <message>
        <source>Available until</source>
        <translation>Verfügbar bis</translation>
    </message>
    <message>
        <source>Capacity (kg)</source>
        <translation>Kapazität (kg)</translation>
    </message>
    <message>
        <source>Capacity (pallets)</source>
        <translation>Kapazität (Paletten)</translation>
    </message>
    <message>
        <source>Column &quot;%1&quot; does not say what it measures, and was taken for &quot;%2&quot;.</source>
        <translation>Die Spalte „%1“ sagt nicht, was sie misst, und wurde als „%2“ gelesen.</translation>
    </message>
    <message>
        <source>Column &quot;%1&quot; states no unit, and was read in %2.</source>
        <translation>Die Spalte „%1“ nennt keine Einheit und wurde in %2 gelesen.</translation>
    </message>
    <message>
        <source>Column &quot;%1&quot; was rounded to three decimals.</source>
        <translation>Die Spalte „%1“ wurde auf drei Nachkommastellen gerundet.</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>Land</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Kunde</translation>
    </message>
    <message>
        <source>Depot</source>
        <translation>Depot</translation>
    </message>
    <message>
        <source>Driver no.</source>
        <translation>Fahrernr.</translation>
    </message>
    <message>
        <source>Earliest start</source>
        <translation>Frühester Start</translation>
    </message>
    <message>
        <source>End of a pause</source>
        <translation>Ende einer Pause</translation>
    </message>
    <message>
        <source>Example bakery</source>
        <translation>Beispielbäckerei</translation>
    </message>
    <message>
        <source>Example depot</source>
        <translation>Beispieldepot</translation>
    </message>
    <message>
        <source>Example florist</source>
        <translation>Beispielblumenladen</translation>
    </message>
    <message>
        <source>Example van</source>
        <translation>Beispieltransporter</translation>
    </message>
    <message>
        <source>House number</source>
        <translation>Hausnummer</translation>
    </message>
    <message>
        <source>In column &quot;%1&quot;, &quot;%2&quot; was read as a number with three decimals. If it means thousands, choose the other decimal mark.</source>
        <translation>In der Spalte „%1“ wurde „%2“ als Zahl mit drei Nachkommastellen gelesen. Sind Tausender gemeint, wählen Sie das andere Dezimalzeichen.</translation>
    </message>
    <message>
        <source>In column &quot;%1&quot;, &quot;%2&quot; was read as minutes and seconds.</source>
        <translation>In der Spalte „%1“ wurde „%2“ als Minuten und Sekunden gelesen.</translation>
    </message>
    <message>
        <source>In column &quot;%1&quot;, &quot;%2&quot; was read as thousands. If it has three decimals, choose the other decimal mark.</source>
        <translation>In der Spalte „%1“ wurde „%2“ als Tausender gelesen. Sind drei Nachkommastellen gemeint, wählen Sie das andere Dezimalzeichen.</translation>
    </message>
    <message>
        <source>In column &quot;%1&quot;, a higher number was taken to be more important.</source>
        <translation>In der Spalte „%1“ gilt eine höhere Zahl als wichtiger.</translation>
    </message>
    <message>
        <source>In row %1 a quotation mark opens a cell, and none closes it. Mend the row, or get a new copy if the file is cut off.</source>
        <translation>In Zeile %1 öffnet ein Anführungszeichen eine Zelle, und keines schließt sie. Korrigieren Sie die Zeile oder besorgen Sie die Datei neu, falls sie abgeschnitten ist.</translation>
    </message>
    <message>
        <source>Is a depot</source>
        <translation>Ist ein Depot</translation>
    </message>
    <message>
        <source>It belongs to the same order as row %1.</source>
        <translation>Sie gehört zum selben Auftrag wie Zeile %1.</translation>
    </message>
    <message>
        <source>It closes at %1, before it opens at %2. Swap the times or, if it ends on the next day, write %3.</source>
        <translation>Das Ende %1 liegt vor dem Beginn %2. Vertauschen Sie die Zeiten oder schreiben Sie %3, wenn der nächste Tag gemeint ist.</translation>
    </message>
    <message>
        <source>It is negative. Use 0 or more.</source>
        <translation>Der Wert ist negativ. Verwenden Sie 0 oder mehr.</translation>
    </message>
    <message>
        <source>It is out of range. Use a value from %1 to %2.</source>
        <translation>Der Wert liegt außerhalb des Bereichs. Verwenden Sie einen von %1 bis %2.</translation>
    </message>
    <message>
        <source>Latest start</source>
        <translation>Spätester Start</translation>
    </message>
    <message>
        <source>Latitude and longitude seem swapped in &quot;%1&quot;, and were read the other way round: the places lie around latitude %2, longitude %3.</source>
        <translation>Breiten- und Längengrad scheinen in „%1“ vertauscht und wurden umgekehrt gelesen: Die Standorte liegen um Breitengrad %2, Längengrad %3.</translation>
    </message>
    <message>
        <source>Latitude, longitude</source>
        <translation>Breitengrad, Längengrad</translation>
    </message>
    <message>
        <source>Length of a pause</source>
        <translation>Dauer einer Pause</translation>
    </message>
    <message>
        <source>Locations</source>
        <translation>Standorte</translation>
    </message>
    <message>
        <source>Longitude, latitude</source>
        <translation>Längengrad, Breitengrad</translation>
    </message>
    <message>
        <source>Name of the location</source>
        <translation>Name des Standorts</translation>
    </message>
    <message>
        <source>No column holds IDs, so names or places serve as such.</source>
        <translation>Keine Spalte enthält IDs; als solche dienen Namen oder Standorte.</translation>
    </message>
    <message>
        <source>No vehicle has a capacity for &quot;%1&quot;, so that load limits nothing.</source>
        <translation>Kein Fahrzeug hat eine Kapazität für „%1“; diese Ladung begrenzt also nichts.</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>Nicht verwendet</translation>
    </message>
    <message>
        <source>Notes on the location</source>
        <translation>Notizen zum Standort</translation>
    </message>
    <message>
        <source>Number of alike ones</source>
        <translation>Anzahl gleicher</translation>
    </message>
    <message>
        <source>One location stands for different places, so each place got a location of its own.</source>
        <translation>Ein Standort steht für verschiedene Orte; jeder Ort bekam einen eigenen Standort.</translation>
    </message>
    <message>
        <source>Order &quot;%1&quot; is tied to an order whose row is bad, and comes in without that tie.</source>
        <translation>Der Auftrag „%1“ ist an einen Auftrag mit fehlerhafter Zeile gebunden und kommt ohne diese Bindung herein.</translation>
    </message>
    <message>
        <source>Order no.</source>
        <translation>Auftragsnr.</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>Aufträge</translation>
    </message>
    <message>
        <source>Pairs pickup and delivery</source>
        <translation>Verbindet Abholung und Zustellung</translation>
    </message>
    <message>
        <source>Pallets</source>
        <translation>Paletten</translation>
    </message>
    <message>
        <source>Pickup address</source>
        <translation>Abholadresse</translation>
    </message>
    <message>
        <source>Pickup, delivery or depot</source>
        <translation>Abholung, Zustellung oder Depot</translation>
    </message>
    <message>
        <source>Pickups were paired with deliveries by column &quot;%1&quot;. Each pair is one order, with the ID of its pickup.</source>
        <translation>Abholungen und Zustellungen wurden über die Spalte „%1“ verbunden. Jedes Paar ist ein Auftrag mit der ID seiner Abholung.</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Stück</translation>
    </message>
    <message>
        <source>Postcode</source>
        <translation>PLZ</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Artikel</translation>
    </message>
    <message>
        <source>Ring at the back door</source>
        <translation>An der Hintertür klingeln</translation>
    </message>
    <message>
        <source>Row %1 of &quot;%2&quot; is empty, and cannot be the header.</source>
        <translation>Zeile %1 von „%2“ ist leer und kann nicht die Kopfzeile sein.</translation>
    </message>
    <message>
        <source>Row %1 was taken for the header, and the rows above it were skipped.</source>
        <translation>Zeile %1 wurde als Kopfzeile gelesen; die Zeilen darüber wurden übersprungen.</translation>
    </message>
    <message>
        <source>Service (min)</source>
        <translation>Servicezeit (min)</translation>
    </message>
    <message>
        <source>Sheet &quot;%1&quot;, row %2, column %3 (%4), value &quot;%5&quot;: %6</source>
        <translation>Blatt „%1“, Zeile %2, Spalte %3 (%4), Wert „%5“: %6</translation>
    </message>
    <message>
        <source>Sheet &quot;%1&quot;, row %2: %3</source>
        <translation>Blatt „%1“, Zeile %2: %3</translation>
    </message>
    <message>
        <source>Some times are bare numbers, and &quot;%1&quot; was read as %2. If that is wrong, choose another unit.</source>
        <translation>Manche Uhrzeiten sind bloße Zahlen; „%1“ wurde als %2 gelesen. Ist das falsch, wählen Sie eine andere Einheit.</translation>
    </message>
    <message>
        <source>Start of a pause</source>
        <translation>Beginn einer Pause</translation>
    </message>
    <message>
        <source>State or county</source>
        <translation>Bundesland oder Kreis</translation>
    </message>
    <message>
        <source>Street</source>
        <translation>Straße</translation>
    </message>
    <message>
        <source>The coordinates 0, 0 were taken for none.</source>
        <translation>Die Koordinaten 0, 0 wurden als keine gelesen.</translation>
    </message>
    <message>
        <source>The file does not state its encoding, and was read as %1. Check the accents.</source>
        <translation>Die Datei nennt ihre Kodierung nicht und wurde als %1 gelesen. Prüfen Sie die Umlaute.</translation>
    </message>
    <message>
        <source>The file is in UTF-8 but for some bytes, which were read as windows-1252. Check the accents.</source>
        <translation>Die Datei ist UTF-8 bis auf einige Bytes, die als windows-1252 gelesen wurden. Prüfen Sie die Umlaute.</translation>
    </message>
    <message>
        <source>The file is larger than %1 MB, which is the most that can be imported. Split it.</source>
        <translation>Die Datei ist größer als %1 MB; mehr lässt sich nicht importieren. Teilen Sie sie auf.</translation>
    </message>
    <message>
        <source>The formula has no result yet. Open the file in a spreadsheet program, and save it.</source>
        <translation>Die Formel hat noch kein Ergebnis. Öffnen und speichern Sie die Datei in einer Tabellenkalkulation.</translation>
    </message>
    <message>
        <source>The number has no unit. Add one, or choose the unit of the column.</source>
        <translation>Die Zahl hat keine Einheit. Ergänzen Sie eine oder wählen Sie die Einheit der Spalte.</translation>
    </message>
    <message>
        <source>The other coordinate is missing. Give both, or neither.</source>
        <translation>Die andere Koordinate fehlt. Geben Sie beide an oder keine.</translation>
    </message>
    <message>
        <source>The places have X and Y, so travel follows straight lines on a plane.</source>
        <translation>Die Standorte haben X und Y; die Wege sind deshalb Luftlinien in einer Ebene.</translation>
    </message>
    <message>
        <source>The places in &quot;%1&quot; were read as lying around latitude %2, longitude %3. If that is wrong, swap the two.</source>
        <translation>Die Standorte in „%1“ liegen, so gelesen, um Breitengrad %2, Längengrad %3. Ist das falsch, vertauschen Sie beide.</translation>
    </message>
    <message>
        <source>The project has a table of travel times, in which no road leads to the new locations yet. Fill it in, or choose another kind of travel.</source>
        <translation>Das Projekt hat eine Wegetabelle, in der noch keine Straße zu den neuen Standorten führt. Füllen Sie sie aus oder wählen Sie eine andere Art der Wege.</translation>
    </message>
    <message>
        <source>The row does not say where. Give it an address or coordinates.</source>
        <translation>Die Zeile sagt nicht, wo. Geben Sie eine Adresse oder Koordinaten an.</translation>
    </message>
    <message>
        <source>The row does not say where. Give it an address, coordinates or a location.</source>
        <translation>Die Zeile sagt nicht, wo. Geben Sie eine Adresse, Koordinaten oder einen Standort an.</translation>
    </message>
    <message>
        <source>The row has %1 cells, but the header has %2. Put quotation marks around a cell that has the separator in it.</source>
        <translation>Die Zeile hat %1 Zellen, die Kopfzeile aber %2. Setzen Sie eine Zelle, die das Trennzeichen enthält, in Anführungszeichen.</translation>
    </message>
    <message>
        <source>The row has no ID, no name and no place. Give it one.</source>
        <translation>Die Zeile hat weder ID noch Namen noch Standort. Geben Sie eines davon an.</translation>
    </message>
    <message>
        <source>The table of %1 has no field &quot;%2&quot;; the nearest is &quot;%3&quot;.</source>
        <translation>Die Tabelle „%1“ hat kein Feld „%2“; am nächsten kommt „%3“.</translation>
    </message>
    <message>
        <source>The text is not in %1, or is cut off. Choose its encoding, or save it as UTF-8.</source>
        <translation>Der Text ist nicht in %1 oder abgeschnitten. Wählen Sie seine Kodierung oder speichern Sie ihn als UTF-8.</translation>
    </message>
    <message>
        <source>The times are dated %1, but the project is for %2. Only their clock times were used.</source>
        <translation>Die Zeiten tragen das Datum %1, das Projekt gilt aber für %2. Nur die Uhrzeiten wurden übernommen.</translation>
    </message>
    <message>
        <source>The times lie on several days. %1 was taken for the day to plan, and the hours of later days run on past 24:00.</source>
        <translation>Die Zeiten liegen an mehreren Tagen. Als Planungstag gilt %1; die Stunden späterer Tage zählen über 24:00 hinaus.</translation>
    </message>
    <message>
        <source>The times name a time zone, which was not used. They were read as the clock shows them.</source>
        <translation>Die Zeiten nennen eine Zeitzone, die nicht verwendet wurde. Sie wurden so gelesen, wie sie dastehen.</translation>
    </message>
    <message>
        <source>The travel of this project needs X and Y, and the row has none.</source>
        <translation>Die Wege dieses Projekts brauchen X und Y, die der Zeile fehlen.</translation>
    </message>
    <message>
        <source>The travel of this project needs latitude and longitude, and the row has none.</source>
        <translation>Die Wege dieses Projekts brauchen Breiten- und Längengrad, die der Zeile fehlen.</translation>
    </message>
    <message>
        <source>The vehicles have no depot, and were given &quot;%1&quot;, the only location that no order goes to.</source>
        <translation>Die Fahrzeuge haben kein Depot und bekamen „%1“, den einzigen Standort ohne Auftrag.</translation>
    </message>
    <message>
        <source>The vehicles have no depot, so their tours begin at the first stop.</source>
        <translation>Die Fahrzeuge haben kein Depot; ihre Touren beginnen am ersten Stopp.</translation>
    </message>
    <message>
        <source>The workbook is damaged or cut off. Get a new copy, or open it in a spreadsheet program and save it again.</source>
        <translation>Die Arbeitsmappe ist beschädigt oder abgeschnitten. Besorgen Sie sie neu oder öffnen und speichern Sie sie in einer Tabellenkalkulation.</translation>
    </message>
    <message>
        <source>The workbook is locked with a password. Save a copy that has none.</source>
        <translation>Die Arbeitsmappe ist mit einem Kennwort geschützt. Speichern Sie eine Kopie ohne Kennwort.</translation>
    </message>
    <message>
        <source>The workbook unpacks to more than %1 MB, which is the most that can be imported. Save only the sheet that is needed.</source>
        <translation>Die Arbeitsmappe ist entpackt größer als %1 MB; mehr lässt sich nicht importieren. Speichern Sie nur das benötigte Blatt.</translation>
    </message>
    <message>
        <source>There are more than %1 cells or %2 MB of text, which is the most that can be imported. Remove the sheets and columns that are not needed.</source>
        <translation>Es sind mehr als %1 Zellen oder %2 MB Text; mehr lässt sich nicht importieren. Entfernen Sie unnötige Blätter und Spalten.</translation>
    </message>
    <message>
        <source>There are more than %1 columns, which is the most that can be imported. Remove those that are not needed.</source>
        <translation>Es sind mehr als %1 Spalten; mehr lässt sich nicht importieren. Entfernen Sie die unnötigen.</translation>
    </message>
    <message>
        <source>There are more than %1 rows, which is the most that can be imported. Split the file.</source>
        <translation>Es sind mehr als %1 Zeilen; mehr lässt sich nicht importieren. Teilen Sie die Datei auf.</translation>
    </message>
    <message>
        <source>There is no &quot;%1&quot; among the %2. Import those first, or leave this column out.</source>
        <translation>„%1“ fehlt in der Tabelle „%2“. Importieren Sie diese zuerst oder lassen Sie die Spalte weg.</translation>
    </message>
    <message>
        <source>There is no encoding &quot;%1&quot;. Name one such as UTF-8 or windows-1252.</source>
        <translation>Es gibt keine Kodierung „%1“. Nennen Sie eine wie UTF-8 oder windows-1252.</translation>
    </message>
    <message>
        <source>There is no travel profile &quot;%1&quot;. Add it first, or leave its column out.</source>
        <translation>Es gibt kein Fahrprofil „%1“. Legen Sie es zuerst an oder lassen Sie die Spalte weg.</translation>
    </message>
    <message>
        <source>There is nothing in it. It needs a header, and a row for each record.</source>
        <translation>Es steht nichts darin. Nötig sind eine Kopfzeile und eine Zeile je Eintrag.</translation>
    </message>
    <message>
        <source>There is room for exactly one here.</source>
        <translation>Hier ist Platz für genau eine Angabe.</translation>
    </message>
    <message>
        <source>These columns are not used, but can be kept as notes: %1.</source>
        <translation>Diese Spalten werden nicht verwendet, lassen sich aber als Notizen behalten: %1.</translation>
    </message>
    <message>
        <source>This is JSON, and no table. If it is a problem file, open or convert it.</source>
        <translation>Das ist JSON und keine Tabelle. Ist es eine Problemdatei, öffnen oder konvertieren Sie sie.</translation>
    </message>
    <message>
        <source>This is a web page or XML. Open it in a spreadsheet program, and save it as xlsx or CSV.</source>
        <translation>Das ist eine Webseite oder XML. Öffnen Sie die Datei in einer Tabellenkalkulation und speichern Sie sie als xlsx oder CSV.</translation>
    </message>
    <message>
        <source>This is a zip archive, but no xlsx or ods workbook. Unpack it, or save the table as xlsx or CSV.</source>
        <translation>Das ist ein Zip-Archiv, aber keine xlsx- oder ods-Arbeitsmappe. Entpacken Sie es oder speichern Sie die Tabelle als xlsx oder CSV.</translation>
    </message>
    <message>
        <source>This is before %1, the day to plan.</source>
        <translation>Das liegt vor dem Planungstag %1.</translation>
    </message>
    <message>
        <source>This is neither yes nor no.</source>
        <translation>Das ist weder ja noch nein.</translation>
    </message>
    <message>
        <source>This is no coordinate. Write degrees, such as 48.7758.</source>
        <translation>Das ist keine Koordinate. Schreiben Sie Grad, etwa 48,7758.</translation>
    </message>
    <message>
        <source>This is no duration. Write such as 15 min or 0:15.</source>
        <translation>Das ist keine Dauer. Schreiben Sie etwa 15 min oder 0:15.</translation>
    </message>
    <message>
        <source>This is no number.</source>
        <translation>Das ist keine Zahl.</translation>
    </message>
    <message>
        <source>This is no pair of coordinates. Write such as 48.7758, 9.1829.</source>
        <translation>Das ist kein Koordinatenpaar. Schreiben Sie etwa 48.7758, 9.1829.</translation>
    </message>
    <message>
        <source>This is no pause. Write such as 12:00-12:30, or 11:30-13:00 (45 min).</source>
        <translation>Das ist keine Pause. Schreiben Sie etwa 12:00-12:30 oder 11:30-13:00 (45 min).</translation>
    </message>
    <message>
        <source>This is no table. Import a CSV, TSV, xlsx, xls or ods file.</source>
        <translation>Das ist keine Tabelle. Importieren Sie eine CSV-, TSV-, xlsx-, xls- oder ods-Datei.</translation>
    </message>
    <message>
        <source>This is no time window. Write such as 8:00-12:00.</source>
        <translation>Das ist kein Zeitfenster. Schreiben Sie etwa 8:00-12:00.</translation>
    </message>
    <message>
        <source>This is no time. Write such as 8:30.</source>
        <translation>Das ist keine Uhrzeit. Schreiben Sie etwa 8:30.</translation>
    </message>
    <message>
        <source>This is no whole number.</source>
        <translation>Das ist keine ganze Zahl.</translation>
    </message>
    <message>
        <source>This is none of pickup, delivery and depot.</source>
        <translation>Das ist weder Abholung noch Zustellung noch Depot.</translation>
    </message>
    <message>
        <source>Times that end before they begin were taken to run overnight.</source>
        <translation>Zeiten, die vor ihrem Beginn enden, wurden als über Nacht gehend gelesen.</translation>
    </message>
    <message>
        <source>To judge by its cells alone, column &quot;%1&quot; is &quot;%2&quot;.</source>
        <translation>Allein nach ihren Zellen zu urteilen, ist die Spalte „%1“ „%2“.</translation>
    </message>
    <message>
        <source>Town</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>Trailer no.</source>
        <translation>Anhängernr.</translation>
    </message>
    <message>
        <source>Unit of the load</source>
        <translation>Einheit der Ladung</translation>
    </message>
    <message>
        <source>Vehicle no.</source>
        <translation>Fahrzeugnr.</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>Weight (kg)</source>
        <translation>Gewicht (kg)</translation>
    </message>
    <message>
        <source>Window closes</source>
        <translation>Zeitfenster schließt</translation>
    </message>
    <message>
        <source>Window from</source>
        <translation>Zeitfenster von</translation>
    </message>
    <message>
        <source>Window opens</source>
        <translation>Zeitfenster öffnet</translation>
    </message>
    <message>
        <source>Window to</source>
        <translation>Zeitfenster bis</translation>
    </message>
    <message>
        <source>Working hours</source>
        <translation>Arbeitszeit</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no unit. Leave it out.</source>
        <translation>„%1“ hat keine Einheit. Lassen Sie sie weg.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no unit of &quot;%2&quot;.</source>
        <translation>„%1“ ist keine Einheit von „%2“.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no unit of &quot;%2&quot;. Use one of: %3.</source>
        <translation>„%1“ ist keine Einheit von „%2“. Verwenden Sie eine von: %3.</translation>
    </message>
    <message>
        <source>It has more than %1 words. Break it into rows.</source>
        <translation>Sie hat mehr als %1 Wörter. Teilen Sie sie in Zeilen auf.</translation>
    </message>
    <message>
        <source>Loads have more than %1 names, such as &quot;%2&quot;. Name what limits a vehicle, such as weight, and put the goods into products.</source>
        <translation>Die Ladungen haben mehr als %1 Namen, etwa „%2“. Benennen Sie, was ein Fahrzeug begrenzt, etwa das Gewicht, und tragen Sie die Waren als Produkte ein.</translation>
    </message>
    <message>
        <source>Roads and matrices serve at most %1 locations, and there are %2. Leave some out, or estimate the travel.</source>
        <translation>Straßen und Matrizen reichen für höchstens %1 Orte, und es sind %2. Lassen Sie einige weg, oder lassen Sie die Fahrten schätzen.</translation>
    </message>
    <message>
        <source>The file has more than %1 lines. Split the day into smaller problems.</source>
        <translation>Die Datei hat mehr als %1 Zeilen. Teilen Sie den Tag in kleinere Probleme auf.</translation>
    </message>
    <message>
        <source>The file has more than %1 values, or more than %2 in one list. Split the day into smaller problems.</source>
        <translation>Die Datei hat mehr als %1 Werte oder mehr als %2 in einer Liste. Teilen Sie den Tag in kleinere Probleme auf.</translation>
    </message>
    <message>
        <source>The loads called &quot;%1&quot; add up to more than %2. Use a larger unit.</source>
        <translation>Die Ladungen namens „%1“ ergeben zusammen mehr als %2. Verwenden Sie eine größere Einheit.</translation>
    </message>
    <message>
        <source>There are more than %1 keys. Check that this is the right file.</source>
        <translation>Es gibt mehr als %1 Schlüssel. Prüfen Sie, ob dies die richtige Datei ist.</translation>
    </message>
    <message>
        <source>There are more than %1 locations. Leave out those that this day does not need.</source>
        <translation>Es gibt mehr als %1 Orte. Lassen Sie die weg, die dieser Tag nicht braucht.</translation>
    </message>
    <message>
        <source>There are more than %1 orders. Split the day into smaller problems.</source>
        <translation>Es gibt mehr als %1 Aufträge. Teilen Sie den Tag in kleinere Probleme auf.</translation>
    </message>
    <message>
        <source>There are more than %1 travel profiles. Let alike vehicles share one.</source>
        <translation>Es gibt mehr als %1 Fahrprofile. Geben Sie ähnlichen Fahrzeugen dasselbe.</translation>
    </message>
    <message>
        <source>There are more than %1 vehicles, trailers or drivers. Leave out those that this day does not need.</source>
        <translation>Es gibt mehr als %1 Fahrzeuge, Anhänger oder Fahrer. Lassen Sie die weg, die dieser Tag nicht braucht.</translation>
    </message>
    <message>
        <source>Sheet &quot;%1&quot;: %2</source>
        <translation>Blatt „%1“: %2</translation>
    </message>
    <message>
        <source>its goods are at the depot, and all vehicles have left; let one reload there, or add one</source>
        <translation>seine Ware liegt im Depot, und alle Fahrzeuge sind unterwegs; lassen Sie eines dort nachladen, oder fügen Sie eines hinzu</translation>
    </message>
</context>
<context>
    <name>Export</name>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>“%1” is saved.</source>
        <translation>„%1“ ist gespeichert.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
</context>
<context>
    <name>ExtractChoice</name>
    <message>
        <source>Plan on Real Roads</source>
        <translation>Auf echten Straßen planen</translation>
    </message>
    <message>
        <source>One OpenStreetMap file of your region gives driving times on real roads, the restrictions for lorries, address search and a map. All of it works offline, and nothing leaves this computer.</source>
        <translation>Eine OpenStreetMap-Datei Ihrer Region liefert Fahrzeiten auf echten Straßen, die Beschränkungen für Lkw, eine Adresssuche und eine Karte. Das alles geht ohne Netz, und nichts verlässt diesen Rechner.</translation>
    </message>
    <message>
        <source>&amp;Choose the File…</source>
        <translation>&amp;Datei wählen…</translation>
    </message>
    <message>
        <source>Choose a Map Extract</source>
        <translation>Kartenauszug wählen</translation>
    </message>
    <message>
        <source>OpenStreetMap extracts (*.pbf *.osm)</source>
        <translation>OpenStreetMap-Auszüge (*.pbf *.osm)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>The map extract could not be used.</source>
        <translation>Der Kartenauszug konnte nicht verwendet werden.</translation>
    </message>
    <message>
        <source>Choose a map extract</source>
        <translation>Kartenauszug wählen</translation>
    </message>
    <message>
        <source>Such files end in .osm.pbf, and are free: &lt;a href=&apos;%1&apos;&gt;Geofabrik&lt;/a&gt; has states and districts, and &lt;a href=&apos;%2&apos;&gt;BBBike&lt;/a&gt; cuts out any area. Take the smallest that covers all your locations.</source>
        <translation>Solche Dateien enden auf .osm.pbf und sind kostenlos: &lt;a href=&apos;%1&apos;&gt;Geofabrik&lt;/a&gt; hat Länder und Regierungsbezirke, &lt;a href=&apos;%2&apos;&gt;BBBike&lt;/a&gt; schneidet jedes Gebiet aus. Nehmen Sie die kleinste, die alle Ihre Standorte abdeckt.</translation>
    </message>
</context>
<context>
    <name>Format</name>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>%1 km</source>
        <translation>%1 km</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 h</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 h %2 min</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>ab %1</translation>
    </message>
    <message>
        <source>kg</source>
        <translation>kg</translation>
    </message>
    <message>
        <source>m³</source>
        <translation>m³</translation>
    </message>
    <message>
        <source>pcs</source>
        <translation>Stk.</translation>
    </message>
    <message>
        <source>There is not enough memory. Close other programs, or plan fewer orders at once.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus. Schließen Sie andere Programme oder planen Sie weniger Aufträge auf einmal.</translation>
    </message>
    <message>
        <source>Something unexpected went wrong: %1</source>
        <translation>Ein unerwarteter Fehler ist aufgetreten: %1</translation>
    </message>
    <message>
        <source>pallets</source>
        <translation>Paletten</translation>
    </message>
    <message>
        <source>pallet</source>
        <translation>Palette</translation>
    </message>
</context>
<context>
    <name>GanttPainter</name>
    <message>
        <source>Windows</source>
        <translation>Zeitfenster</translation>
    </message>
    <message>
        <source>Out of service</source>
        <translation>Ausgefallen</translation>
    </message>
    <message>
        <source>Unused: drop orders here</source>
        <translation>Ungenutzt: Aufträge hier ablegen</translation>
    </message>
    <message>
        <source>Loading</source>
        <translation>Laden</translation>
    </message>
    <message>
        <source>Driving</source>
        <translation>Fahrt</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Warten</translation>
    </message>
    <message>
        <source>Setup</source>
        <translation>Rüstzeit</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Service</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Statutory break</source>
        <translation>Lenkpause</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Zeitfenster</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>Verspätung</translation>
    </message>
    <message>
        <source>Start window, latest end</source>
        <translation>Startfenster, spätestes Ende</translation>
    </message>
    <message>
        <source>Now %1</source>
        <translation>Jetzt %1</translation>
    </message>
</context>
<context>
    <name>GanttTips</name>
    <message>
        <source>Driving left</source>
        <translation>Restlenkzeit</translation>
    </message>
    <message>
        <source>%1 over the limit</source>
        <translation>%1 über der Grenze</translation>
    </message>
    <message>
        <source>%1 at the end of the tour</source>
        <translation>%1 am Ende der Tour</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Nach</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>The EU rules on driving and working time</source>
        <translation>Die EU-Regeln zu Lenk- und Arbeitszeiten</translation>
    </message>
    <message>
        <source>At</source>
        <translation>Standort</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Sperre</translation>
    </message>
    <message>
        <source>Break due</source>
        <translation>Lenkpause fällig</translation>
    </message>
    <message>
        <source>after %1 more driving, on setting off</source>
        <translation>bei Abfahrt nach weiteren %1 Lenkzeit</translation>
    </message>
</context>
<context>
    <name>Guidance</name>
    <message>
        <source>At its first stop</source>
        <translation>Am ersten Stopp</translation>
    </message>
    <message>
        <source>As the start</source>
        <translation>Wie der Start</translation>
    </message>
    <message>
        <source>Nowhere</source>
        <translation>Nirgends</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Beliebig</translation>
    </message>
    <message>
        <source>Any time</source>
        <translation>Jederzeit</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ohne</translation>
    </message>
    <message>
        <source>Year-month-day</source>
        <translation>Jahr-Monat-Tag</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Unbegrenzt</translation>
    </message>
    <message>
        <source>As the rules say</source>
        <translation>Laut Regelwerk</translation>
    </message>
    <message>
        <source>As in the settings</source>
        <translation>Laut Einstellungen</translation>
    </message>
</context>
<context>
    <name>Language</name>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Wie das &amp;System</translation>
    </message>
    <message>
        <source>The language changes when you next start Tourwright.</source>
        <translation>Die Sprache wechselt beim nächsten Start von Tourwright.</translation>
    </message>
</context>
<context>
    <name>LoadingList</name>
    <message>
        <source>Loading list</source>
        <translation>Ladeliste</translation>
    </message>
    <message>
        <source>Load from the top down: what is delivered last goes in first.</source>
        <translation>Von oben nach unten laden: Was zuletzt zugestellt wird, kommt zuerst hinein.</translation>
    </message>
    <message>
        <source>Capacity: %1</source>
        <translation>Kapazität: %1</translation>
    </message>
    <message>
        <source>Trip %1</source>
        <translation>%1. Runde</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>Folge</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Auftrag</translation>
    </message>
    <message>
        <source>Goods</source>
        <translation>Ware</translation>
    </message>
    <message numerus="yes">
        <source>%n order(s) in all</source>
        <translation>
            <numerusform>Insgesamt %n Auftrag</numerusform>
            <numerusform>Insgesamt %n Aufträge</numerusform>
        </translation>
    </message>
    <message>
        <source>Loaded by</source>
        <translation>Geladen von</translation>
    </message>
    <message>
        <source>Taken over by</source>
        <translation>Übernommen von</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>Hinweis: %1</translation>
    </message>
</context>
<context>
    <name>MapPainter</name>
    <message>
        <source>%1 from a road</source>
        <translation>%1 bis zur Straße</translation>
    </message>
</context>
<context>
    <name>MethodNames</name>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Genetic</source>
        <translation>Genetisch</translation>
    </message>
    <message>
        <source>Ant colony</source>
        <translation>Ameisenkolonie</translation>
    </message>
    <message>
        <source>Tabu search</source>
        <translation>Tabusuche</translation>
    </message>
    <message>
        <source>Savings</source>
        <translation>Savings</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exakt</translation>
    </message>
    <message>
        <source>No TSP stage</source>
        <translation>Ohne TSP-Stufe</translation>
    </message>
    <message>
        <source>%1 + %2</source>
        <translation>%1 + %2</translation>
    </message>
    <message>
        <source>%1 (paper)</source>
        <translation>%1 (Studie)</translation>
    </message>
    <message>
        <source>%1 (baseline)</source>
        <translation>%1 (Referenz)</translation>
    </message>
    <message>
        <source>Tourwright&apos;s own search, and the one to use for daily planning</source>
        <translation>Tourwrights eigene Suche, empfohlen für die tägliche Planung</translation>
    </message>
    <message>
        <source>The genetic algorithm of Lesch et al., “A Case Study of Vehicle Route Optimization”</source>
        <translation>Der genetische Algorithmus aus Lesch et al., „A Case Study of Vehicle Route Optimization“</translation>
    </message>
    <message>
        <source>The ant colony of Lesch et al., “A Case Study of Vehicle Route Optimization”</source>
        <translation>Die Ameisenkolonie aus Lesch et al., „A Case Study of Vehicle Route Optimization“</translation>
    </message>
    <message>
        <source>The local search against which the paper measures its algorithms</source>
        <translation>Die lokale Suche, an der die Studie ihre Algorithmen misst</translation>
    </message>
    <message>
        <source>Clarke and Wright&apos;s method, which stands for the paper&apos;s two closed solvers</source>
        <translation>Das Verfahren von Clarke und Wright, stellvertretend für die beiden proprietären Löser der Studie</translation>
    </message>
    <message>
        <source>Proves the best plan of a very small day, or says that it ran out of time</source>
        <translation>Findet für einen sehr kleinen Tag den nachweislich besten Plan oder meldet, dass die Zeit nicht reichte</translation>
    </message>
</context>
<context>
    <name>Overview</name>
    <message>
        <source>Overview of the day</source>
        <translation>Tagesübersicht</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>Aufträge</translation>
    </message>
    <message>
        <source>%1 / %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>Tours</source>
        <translation>Touren</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Strecke</translation>
    </message>
    <message>
        <source>Windows missed by</source>
        <translation>Fenster verfehlt um</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message numerus="yes">
        <source>%n rule(s) broken. The tour sheets say which.</source>
        <translation>
            <numerusform>%n Regel verletzt. Die Tourenblätter nennen sie.</numerusform>
            <numerusform>%n Regeln verletzt. Die Tourenblätter nennen sie.</numerusform>
        </translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Vehicle</source>
        <translation>Fahrzeug</translation>
    </message>
    <message>
        <source>Crew</source>
        <translation>Besatzung</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>Stopps</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Ladung</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>Verspätung</translation>
    </message>
    <message numerus="yes">
        <source>%n order(s) unassigned</source>
        <translation>
            <numerusform>%n Auftrag unverplant</numerusform>
            <numerusform>%n Aufträge unverplant</numerusform>
        </translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>und %1 mehr</translation>
    </message>
</context>
<context>
    <name>Printout</name>
    <message>
        <source>Tour sheets</source>
        <translation>Tourenblätter</translation>
    </message>
    <message>
        <source>Printed %1</source>
        <translation>Gedruckt %1</translation>
    </message>
</context>
<context>
    <name>RecordEdits</name>
    <message numerus="yes">
        <source>%n other(s)</source>
        <translation>
            <numerusform>%n weiteren</numerusform>
            <numerusform>%n weiteren</numerusform>
        </translation>
    </message>
    <message>
        <source>An order needs a place to go to. Add a location first.</source>
        <translation>Ein Auftrag braucht ein Ziel. Legen Sie zuerst einen Standort an.</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Auftrag</translation>
    </message>
    <message>
        <source>Vehicle</source>
        <translation>Fahrzeug</translation>
    </message>
    <message>
        <source>Driver</source>
        <translation>Fahrer</translation>
    </message>
    <message>
        <source>Trailer</source>
        <translation>Anhänger</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Standort</translation>
    </message>
    <message>
        <source>%1 (copy)</source>
        <translation>%1 (Kopie)</translation>
    </message>
    <message>
        <source>It is named by %1, and will be taken off their lists.</source>
        <translation>Der Eintrag wird auch aus den Listen von %1 entfernt.</translation>
    </message>
    <message>
        <source>In the plan “%1”, the orders on its tour become unassigned.</source>
        <translation>Im Plan „%1“ sind die Aufträge seiner Tour danach unverplant.</translation>
    </message>
    <message>
        <source>In the plan “%1”, a tour has to do without it.</source>
        <translation>Im Plan „%1“ muss eine Tour ohne ihn auskommen.</translation>
    </message>
    <message>
        <source>Still needed by %1. Change or remove that first.</source>
        <translation>Wird noch von %1 gebraucht. Ändern oder entfernen Sie das zuerst.</translation>
    </message>
    <message>
        <source>The ID “%1” is taken. Choose another.</source>
        <translation>Die ID „%1“ ist vergeben. Wählen Sie eine andere.</translation>
    </message>
</context>
<context>
    <name>RoadActions</name>
    <message>
        <source>Plan on &amp;Real Roads…</source>
        <translation>Auf echten St&amp;raßen planen…</translation>
    </message>
    <message>
        <source>Plan on real roads</source>
        <translation>Auf echten Straßen planen</translation>
    </message>
    <message>
        <source>Distances and times are estimated from straight lines. A map extract gives real ones.</source>
        <translation>Entfernungen und Zeiten sind aus der Luftlinie geschätzt. Ein Kartenauszug liefert echte.</translation>
    </message>
    <message>
        <source>Find Addr&amp;esses</source>
        <translation>Adr&amp;essen suchen</translation>
    </message>
    <message>
        <source>Address Ser&amp;ver…</source>
        <translation>Adressser&amp;ver…</translation>
    </message>
</context>
<context>
    <name>Sections</name>
    <message>
        <source>Equipment</source>
        <translation>Ausstattung</translation>
    </message>
    <message>
        <source>Limits and reloading</source>
        <translation>Grenzen und Nachladen</translation>
    </message>
    <message>
        <source>Pauses</source>
        <translation>Pausen</translation>
    </message>
    <message>
        <source>For days that are planned without drivers.</source>
        <translation>Für Tage, die ohne Fahrer geplant werden.</translation>
    </message>
    <message>
        <source>Costs</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Add a pickup</source>
        <translation>Abholung hinzufügen</translation>
    </message>
    <message>
        <source>Add a choice of pickup</source>
        <translation>Alternative Abholung hinzufügen</translation>
    </message>
    <message>
        <source>Add a delivery</source>
        <translation>Zustellung hinzufügen</translation>
    </message>
    <message>
        <source>Add a choice of delivery</source>
        <translation>Alternative Zustellung hinzufügen</translation>
    </message>
    <message>
        <source>At the depot</source>
        <translation>Im Depot</translation>
    </message>
    <message>
        <source>Vehicle needed</source>
        <translation>Benötigtes Fahrzeug</translation>
    </message>
    <message>
        <source>Driver needed</source>
        <translation>Benötigter Fahrer</translation>
    </message>
    <message>
        <source>Other orders</source>
        <translation>Andere Aufträge</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Weiteres</translation>
    </message>
    <message>
        <source>Pickup</source>
        <translation>Abholung</translation>
    </message>
    <message>
        <source>Delivery</source>
        <translation>Zustellung</translation>
    </message>
    <message>
        <source>Or pickup at</source>
        <translation>Oder Abholung in</translation>
    </message>
    <message>
        <source>Or delivery at</source>
        <translation>Oder Zustellung in</translation>
    </message>
    <message>
        <source>Remove this pickup</source>
        <translation>Diese Abholung entfernen</translation>
    </message>
    <message>
        <source>Remove this delivery</source>
        <translation>Diese Zustellung entfernen</translation>
    </message>
    <message>
        <source>More about this stop</source>
        <translation>Mehr zu diesem Stopp</translation>
    </message>
    <message>
        <source>Products</source>
        <translation>Artikel</translation>
    </message>
    <message>
        <source>Products (%1)</source>
        <translation>Artikel (%1)</translation>
    </message>
    <message>
        <source>Parts of the load that have a name, or are hazardous.</source>
        <translation>Teile der Ladung, die einen Namen haben oder Gefahrgut sind.</translation>
    </message>
    <message>
        <source>Remove this product</source>
        <translation>Diesen Artikel entfernen</translation>
    </message>
    <message>
        <source>Add a product</source>
        <translation>Artikel hinzufügen</translation>
    </message>
</context>
<context>
    <name>SettingsWords</name>
    <message>
        <source>“%1” is not a date. Type it like %2.</source>
        <translation>„%1“ ist kein Datum. Geben Sie es so ein: %2.</translation>
    </message>
</context>
<context>
    <name>Sheet</name>
    <message>
        <source>HAZARDOUS</source>
        <translation>GEFAHRGUT</translation>
    </message>
</context>
<context>
    <name>ShownPlan</name>
    <message>
        <source>The tour is locked</source>
        <translation>Die Tour ist gesperrt</translation>
    </message>
    <message>
        <source>Frozen</source>
        <translation>Eingefroren</translation>
    </message>
    <message>
        <source>Pinned to this vehicle</source>
        <translation>An diesem Fahrzeug fixiert</translation>
    </message>
    <message>
        <source>Distances and driving times are being worked out.</source>
        <translation>Entfernungen und Fahrzeiten werden berechnet.</translation>
    </message>
</context>
<context>
    <name>TourSheet</name>
    <message>
        <source>Tour sheet</source>
        <translation>Tourenblatt</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Time [window]</source>
        <translation>Zeit [Fenster]</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Standort</translation>
    </message>
    <message>
        <source>Goods</source>
        <translation>Ware</translation>
    </message>
    <message>
        <source>Drive</source>
        <translation>Anfahrt</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Unterschrift</translation>
    </message>
    <message>
        <source>Odometer at the start</source>
        <translation>Kilometerstand zu Beginn</translation>
    </message>
    <message>
        <source>Odometer at the end</source>
        <translation>Kilometerstand am Ende</translation>
    </message>
    <message>
        <source>Driver&apos;s signature</source>
        <translation>Unterschrift Fahrer</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>Stopps</translation>
    </message>
    <message numerus="yes">
        <source>%n trip(s)</source>
        <translation>
            <numerusform>%n Runde</numerusform>
            <numerusform>%n Runden</numerusform>
        </translation>
    </message>
    <message>
        <source>Driving</source>
        <translation>Fahrt</translation>
    </message>
    <message>
        <source>Pauses</source>
        <translation>Pausen</translation>
    </message>
    <message>
        <source>Peak load</source>
        <translation>Auslastung</translation>
    </message>
    <message>
        <source>Hazardous goods for stop %1</source>
        <translation>Gefahrgut für Stopp %1</translation>
    </message>
    <message>
        <source>Hazardous goods for stops %1</source>
        <translation>Gefahrgut für die Stopps %1</translation>
    </message>
    <message>
        <source>Stop %1 breaks a rule: %2</source>
        <translation>Stopp %1 verletzt eine Regel: %2</translation>
    </message>
    <message>
        <source>This tour breaks a rule: %1</source>
        <translation>Diese Tour verletzt eine Regel: %1</translation>
    </message>
    <message>
        <source>during the work above</source>
        <translation>während des Stopps oben</translation>
    </message>
    <message>
        <source>before driving on</source>
        <translation>vor der Weiterfahrt</translation>
    </message>
    <message>
        <source>on reaching the next stop</source>
        <translation>bei Ankunft am nächsten Stopp</translation>
    </message>
    <message>
        <source>on the way</source>
        <translation>unterwegs</translation>
    </message>
    <message>
        <source>Statutory break</source>
        <translation>Lenkpause</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>finish within it</source>
        <translation>darin fertig sein</translation>
    </message>
    <message>
        <source>arrive %1</source>
        <translation>Ankunft %1</translation>
    </message>
    <message>
        <source>Open end</source>
        <translation>Offenes Ende</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>Hinweis: %1</translation>
    </message>
    <message>
        <source>Pick up</source>
        <translation>Abholen</translation>
    </message>
    <message>
        <source>Deliver</source>
        <translation>Zustellen</translation>
    </message>
    <message>
        <source>Pick up for stop %1</source>
        <translation>Abholen, für Stopp %1</translation>
    </message>
    <message>
        <source>Deliver from stop %1</source>
        <translation>Zustellen, von Stopp %1</translation>
    </message>
    <message>
        <source>Start of trip %1</source>
        <translation>Beginn der %1. Runde</translation>
    </message>
    <message numerus="yes">
        <source>Unload %n order(s)</source>
        <translation>
            <numerusform>%n Auftrag entladen</numerusform>
            <numerusform>%n Aufträge entladen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Load %n order(s)</source>
        <translation>
            <numerusform>%n Auftrag laden</numerusform>
            <numerusform>%n Aufträge laden</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>TravelEdits</name>
    <message>
        <source>There is a profile “%1” already. Choose another name.</source>
        <translation>Ein Fahrprofil „%1“ gibt es schon. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>%1 uses this profile. Give it another first.</source>
        <translation>%1 verwendet dieses Fahrprofil. Weisen Sie zuerst ein anderes zu.</translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>%1 late</source>
        <translation>%1 zu spät</translation>
    </message>
    <message>
        <source>locked</source>
        <translation>gesperrt</translation>
    </message>
    <message>
        <source>breaks a rule</source>
        <translation>verletzt eine Regel</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 orders</source>
        <translation>%1 Aufträge</translation>
    </message>
    <message>
        <source>%1 tours</source>
        <translation>%1 Touren</translation>
    </message>
    <message>
        <source>Unassign %1</source>
        <translation>%1 ausplanen</translation>
    </message>
    <message>
        <source>Move %1 within %2</source>
        <translation>%1 innerhalb von %2 verschieben</translation>
    </message>
    <message>
        <source>Move %1 to %2</source>
        <translation>%1 auf %2 verschieben</translation>
    </message>
    <message>
        <source>%1, as the first stop</source>
        <translation>%1, als erster Stopp</translation>
    </message>
    <message>
        <source>%1, after a reload at %2</source>
        <translation>%1, nach dem Nachladen in %2</translation>
    </message>
    <message>
        <source>%1, after %2</source>
        <translation>%1, nach %2</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::AddressBanner</name>
    <message>
        <source>Addresses</source>
        <translation>Adressen</translation>
    </message>
    <message>
        <source>Not all addresses could be looked up.</source>
        <translation>Nicht alle Adressen konnten gesucht werden.</translation>
    </message>
    <message>
        <source>Addresses (%1)</source>
        <translation>Adressen (%1)</translation>
    </message>
    <message>
        <source>Looking up the addresses</source>
        <translation>Die Adressen werden gesucht</translation>
    </message>
    <message numerus="yes">
        <source>%n location(s) have an address, but no place on the map yet.</source>
        <translation>
            <numerusform>%n Standort hat eine Adresse, ist aber noch nicht auf der Karte.</numerusform>
            <numerusform>%n Standorte haben eine Adresse, sind aber noch nicht auf der Karte.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n location(s) placed.</source>
        <translation>
            <numerusform>%n Standort verortet.</numerusform>
            <numerusform>%n Standorte verortet.</numerusform>
        </translation>
    </message>
    <message>
        <source>Show the Matches</source>
        <translation>Treffer zeigen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message numerus="yes">
        <source>%n address(es) are doubtful or unknown, and wait for your choice.</source>
        <translation>
            <numerusform>%n Adresse ist unsicher oder unbekannt und wartet auf Ihre Wahl.</numerusform>
            <numerusform>%n Adressen sind unsicher oder unbekannt und warten auf Ihre Wahl.</numerusform>
        </translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>Find Addresses</source>
        <translation>Adressen suchen</translation>
    </message>
    <message>
        <source>Choose a Map Extract…</source>
        <translation>Kartenauszug wählen…</translation>
    </message>
    <message>
        <source>Use a Server…</source>
        <translation>Server verwenden…</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::AddressLookup</name>
    <message numerus="yes">
        <source>Place %n location(s)</source>
        <translation>
            <numerusform>%n Standort verorten</numerusform>
            <numerusform>%n Standorte verorten</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tourwright::ui::AddressPicker</name>
    <message>
        <source>Search for an address or a place</source>
        <translation>Adresse oder Ort suchen</translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>Treffer</translation>
    </message>
    <message>
        <source>Nothing found.</source>
        <translation>Nichts gefunden.</translation>
    </message>
    <message>
        <source>Enter asks the address server.</source>
        <translation>Die Eingabetaste fragt den Adressserver.</translation>
    </message>
    <message>
        <source>Asking the address server…</source>
        <translation>Der Adressserver wird gefragt…</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::AddressReview</name>
    <message>
        <source>Not looked up yet</source>
        <translation>Noch nicht gesucht</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>Nicht gefunden</translation>
    </message>
    <message>
        <source>No location needs a place</source>
        <translation>Alle Standorte sind verortet</translation>
    </message>
    <message>
        <source>Locations that have only an address are listed here, until they are on the map.</source>
        <translation>Standorte, die nur eine Adresse haben, stehen hier, bis sie auf der Karte sind.</translation>
    </message>
    <message>
        <source>Use This Place</source>
        <translation>Diesen Ort nehmen</translation>
    </message>
    <message>
        <source>Place by Hand</source>
        <translation>Von Hand setzen</translation>
    </message>
    <message>
        <source>Addresses</source>
        <translation>Adressen</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Standort</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>Treffer</translation>
    </message>
    <message>
        <source>Place %1</source>
        <translation>%1 verorten</translation>
    </message>
    <message>
        <source>The location could not be placed.</source>
        <translation>Der Standort konnte nicht gesetzt werden.</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::AddressServerDialog</name>
    <message>
        <source>Address Server</source>
        <translation>Adressserver</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keiner</translation>
    </message>
    <message>
        <source>Addresses that the map extract does not have are sent to this server, one a second, and never while you type. Its address starts with https:// or http://. OpenStreetMap&apos;s own server has a &lt;a href=&apos;%1&apos;&gt;usage policy&lt;/a&gt;, which rules out personal data and heavy use.</source>
        <translation>Adressen, die der Kartenauszug nicht kennt, gehen an diesen Server: eine pro Sekunde und nie während der Eingabe. Seine Adresse beginnt mit https:// oder http://. Der Server von OpenStreetMap hat eine &lt;a href=&apos;%1&apos;&gt;Nutzungsrichtlinie&lt;/a&gt;, die personenbezogene Daten und starke Nutzung ausschließt.</translation>
    </message>
    <message>
        <source>&amp;Nominatim server:</source>
        <translation>&amp;Nominatim-Server:</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::ArrangedRecords</name>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>(empty)</source>
        <translation>(leer)</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::Atlas</name>
    <message>
        <source>Reading the map and its addresses was cancelled.</source>
        <translation>Das Lesen der Karte und ihrer Adressen wurde abgebrochen.</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::BackupActions</name>
    <message>
        <source>Restore a Bac&amp;kup</source>
        <translation>Sicherung &amp;wiederherstellen</translation>
    </message>
    <message>
        <source>As It Was at %1</source>
        <translation>Stand vom %1</translation>
    </message>
    <message>
        <source>None yet. The first change makes one.</source>
        <translation>Noch keine. Die erste Änderung legt eine an.</translation>
    </message>
    <message>
        <source>“%1” could not be opened, but there is a backup from %2.</source>
        <translation>„%1“ ließ sich nicht öffnen, aber es gibt eine Sicherung vom %2.</translation>
    </message>
    <message>
        <source>Restore It</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>%1 restored</source>
        <translation>%1 wiederhergestellt</translation>
    </message>
    <message>
        <source>The backup could not be restored.</source>
        <translation>Die Sicherung ließ sich nicht wiederherstellen.</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::Banner</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::ChoiceMenus</name>
    <message>
        <source>%1 (unused)</source>
        <translation>%1 (ungenutzt)</translation>
    </message>
    <message>
        <source>Serve %1 at %2</source>
        <translation>%1 in %2 bedienen</translation>
    </message>
    <message>
        <source>%1 (swap tours)</source>
        <translation>%1 (Touren tauschen)</translation>
    </message>
    <message>
        <source>Give the tour of %1 to %2</source>
        <translation>Tour von %1 an %2 übergeben</translation>
    </message>
    <message>
        <source>Change the trailer of %1</source>
        <translation>Anhänger von %1 ändern</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ohne</translation>
    </message>
    <message>
        <source>Change the crew of %1</source>
        <translation>Besatzung von %1 ändern</translation>
    </message>
    <message>
        <source>Start %1 at %2</source>
        <translation>%1 in %2 starten lassen</translation>
    </message>
    <message>
        <source>End %1 at %2</source>
        <translation>%1 in %2 enden lassen</translation>
    </message>
    <message>
        <source>%1 (swap with %2)</source>
        <translation>%1 (mit %2 tauschen)</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::ColumnMenu</name>
    <message>
        <source>Filter by %1…</source>
        <translation>Nach „%1“ filtern…</translation>
    </message>
    <message>
        <source>Sort by %1</source>
        <translation>Nach „%1“ sortieren</translation>
    </message>
    <message>
        <source>Hide %1</source>
        <translation>„%1“ ausblenden</translation>
    </message>
    <message>
        <source>Columns…</source>
        <translation>Spalten…</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::ComparePage</name>
    <message>
        <source>The comparison did not succeed.</source>
        <translation>Der Vergleich ist fehlgeschlagen.</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Stop, and show the runs that have finished</source>
        <translation>Anhalten und die abgeschlossenen Läufe zeigen</translation>
    </message>
    <message>
        <source>Paper&apos;s Protocol</source>
        <translation>Wie in der Studie</translation>
    </message>
    <message>
        <source>Its eight shapes with soft windows, 30 seeds, and a level of significance of 0.05</source>
        <translation>Ihre acht Szenarien mit weichen Zeitfenstern, 30 Startwerten und einem Signifikanzniveau von 0,05</translation>
    </message>
    <message>
        <source>Parameters…</source>
        <translation>Parameter…</translation>
    </message>
    <message>
        <source>%v of %m runs</source>
        <translation>%v von %m Läufen</translation>
    </message>
    <message>
        <source>The day whose results are shown</source>
        <translation>Der Tag, dessen Ergebnisse gezeigt werden</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>&amp;Tables as CSV…</source>
        <translation>&amp;Tabellen als CSV…</translation>
    </message>
    <message>
        <source>&amp;Curves as PNG or SVG…</source>
        <translation>&amp;Kurven als PNG oder SVG…</translation>
    </message>
    <message>
        <source>&amp;Box Plots as PNG or SVG…</source>
        <translation>&amp;Boxplots als PNG oder SVG…</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Vergleich läuft…</translation>
    </message>
    <message>
        <source>Cancel shows the runs that have finished.</source>
        <translation>„Abbrechen“ zeigt die abgeschlossenen Läufe.</translation>
    </message>
    <message>
        <source>No comparison yet</source>
        <translation>Noch kein Vergleich</translation>
    </message>
    <message>
        <source>Choose algorithms and press Compare.</source>
        <translation>Wählen Sie Algorithmen und klicken Sie auf „Vergleichen“.</translation>
    </message>
    <message>
        <source>This day</source>
        <translation>Dieser Tag</translation>
    </message>
    <message>
        <source>At most %1</source>
        <translation>Höchstens %1</translation>
    </message>
    <message>
        <source>Choose a Folder for the Four CSV Files</source>
        <translation>Ordner für die vier CSV-Dateien wählen</translation>
    </message>
    <message>
        <source>Replace summary.csv, tests.csv, runs.csv and curves.csv in this folder?</source>
        <translation>summary.csv, tests.csv, runs.csv und curves.csv in diesem Ordner ersetzen?</translation>
    </message>
    <message>
        <source>The tables could not be exported.</source>
        <translation>Die Tabellen konnten nicht exportiert werden.</translation>
    </message>
    <message>
        <source>Export the Chart</source>
        <translation>Diagramm exportieren</translation>
    </message>
    <message>
        <source>PNG picture (*.png);;SVG drawing (*.svg)</source>
        <translation>PNG-Bild (*.png);;SVG-Grafik (*.svg)</translation>
    </message>
    <message>
        <source>The chart could not be exported.</source>
        <translation>Das Diagramm konnte nicht exportiert werden.</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::ComparisonView</name>
    <message>
        <source>Unused</source>
        <translation>Ungenutzt</translation>
    </message>
    <message>
        <source>1 stop</source>
        <translation>1 Stopp</translation>
    </message>
    <message>
        <source>%1 stops</source>
        <translation>%1 Stopps</translation>
    </message>
    <message>
        <source>%1 late</source>
        <translation>%1 zu spät</translation>
    </message>
    <message>
        <source>Tours of both plans</source>
        <translation>Touren beider Pläne</translation>
    </message>
    <message>
        <source>Nothing to compare yet</source>
        <translation>Noch nichts zu vergleichen</translation>
    </message>
    <message>
        <source>Optimise, or duplicate the plan and change the copy.</source>
        <translation>Optimieren Sie, oder duplizieren Sie den Plan und ändern Sie die Kopie.</translation>
    </message>
    <message>
        <source>Orders that have moved</source>
        <translation>Verschobene Aufträge</translation>
    </message>
    <message>
        <source>No order is on another vehicle.</source>
        <translation>Kein Auftrag hat das Fahrzeug gewechselt.</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>Vergleichen mit</translation>
    </message>
    <message>
        <source>Order moved</source>
        <translation>Verschobener Auftrag</translation>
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
        <source>No tour differs</source>
        <translation>Keine Tour weicht ab</translation>
    </message>
    <message>
        <source>Orders moved: %1</source>
        <translation>Verschobene Aufträge: %1</translation>
    </message>
    <message>
        <source>Tours %1</source>
        <translation>Touren %1</translation>
    </message>
    <message>
        <source>Unassigned %1</source>
        <translation>Unverplant %1</translation>
    </message>
    <message>
        <source>Broken rules %1</source>
        <translation>Regelverstöße %1</translation>
    </message>
    <message>
        <source>Before the last run</source>
        <translation>Vor dem letzten Lauf</translation>
    </message>
    <message>
        <source>Unassigned</source>
        <translation>Unverplant</translation>
    </message>
    <message>
        <source>Tour</source>
        <translation>Tour</translation>
    </message>
    <message>
        <source>%1, as shown</source>
        <translation>%1, wie angezeigt</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>All tours</source>
        <translation>Alle Touren</translation>
    </message>
    <message>
        <source>Same stops</source>
        <translation>Gleiche Stopps</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::ConvergenceChart</name>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Broken</source>
        <translation>Verstöße</translation>
    </message>
    <message>
        <source>Unassigned</source>
        <translation>Unverplant</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>Verspätung</translation>
    </message>
    <message>
        <source>No run yet</source>
        <translation>Noch kein Lauf</translation>
    </message>
    <message>
        <source>Press Optimise to watch the cost fall.</source>
        <translation>Klicken Sie auf „Optimieren“ und sehen Sie die Kosten sinken.</translation>
    </message>
    <message>
        <source>Best after %1 s</source>
        <translation>Bester Plan nach %1 s</translation>
    </message>
    <message>
        <source>Unassigned, by priority</source>
        <translation>Unverplant, nach Priorität</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Früher</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>rules broken</source>
        <translation>Regeln verletzt</translation>
    </message>
    <message>
        <source>U = %1</source>
        <translation>U = %1</translation>
    </message>
    <message>
        <source>%1 late</source>
        <translation>%1 zu spät</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::DetailsPanel</name>
    <message>
        <source>Edit %1</source>
        <translation>Bearbeiten: %1</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>In the plan</source>
        <translation>Im Plan</translation>
    </message>
    <message>
        <source>Nothing selected</source>
        <translation>Nichts ausgewählt</translation>
    </message>
    <message>
        <source>Edit the order</source>
        <translation>Auftrag bearbeiten</translation>
    </message>
    <message>
        <source>Edit the vehicle</source>
        <translation>Fahrzeug bearbeiten</translation>
    </message>
    <message>
        <source>Edit the driver</source>
        <translation>Fahrer bearbeiten</translation>
    </message>
    <message>
        <source>Edit the trailer</source>
        <translation>Anhänger bearbeiten</translation>
    </message>
    <message>
        <source>Edit the location</source>
        <translation>Standort bearbeiten</translation>
    </message>
    <message>
        <source>Pick a tour, a stop or a row.</source>
        <translation>Wählen Sie eine Tour, einen Stopp oder eine Zeile.</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::Document</name>
    <message>
        <source>Plan 1</source>
        <translation>Plan 1</translation>
    </message>
    <message>
        <source>No project is open. Choose New or Open from the File menu.</source>
        <translation>Es ist kein Projekt geöffnet. Wählen Sie „Neu“ oder „Öffnen“ im Menü „Datei“.</translation>
    </message>
    <message>
        <source>Optimise</source>
        <translation>Optimieren</translation>
    </message>
    <message>
        <source>Working out the roads was cancelled.</source>
        <translation>Die Berechnung der Straßen wurde abgebrochen.</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::DragFeedback</name>
    <message>
        <source>Drop here to unassign</source>
        <translation>Zum Ausplanen hier ablegen</translation>
    </message>
    <message>
        <source>Drop on a tour or an unused vehicle.</source>
        <translation>Auf einer Tour oder einem ungenutzten Fahrzeug ablegen.</translation>
    </message>
    <message>
        <source>Escape aborts.</source>
        <translation>Esc bricht ab.</translation>
    </message>
    <message>
        <source>Breaks rules:</source>
        <translation>Verletzt Regeln:</translation>
    </message>
    <message>
        <source>Not possible:</source>
        <translation>Nicht möglich:</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>und %1 mehr</translation>
    </message>
    <message>
        <source>Breaks no rule</source>
        <translation>Verletzt keine Regel</translation>
    </message>
    <message>
        <source>No change</source>
        <translation>Keine Änderung</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::EditActions</name>
    <message>
        <source>Project &amp;Settings…</source>
        <translation>Projekt&amp;einstellungen…</translation>
    </message>
    <message>
        <source>Add a &amp;Location on the Map</source>
        <translation>&amp;Standort auf der Karte anlegen</translation>
    </message>
    <message>
        <source>&amp;Move the Location on the Map</source>
        <translation>Standort auf der Karte &amp;verschieben</translation>
    </message>
    <message>
        <source>Add on the map</source>
        <translation>Auf Karte anlegen</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Move the selected location on the map</source>
        <translation>Den ausgewählten Standort auf der Karte verschieben</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::ExportActions</name>
    <message>
        <source>The plan could not be exported.</source>
        <translation>Der Plan konnte nicht exportiert werden.</translation>
    </message>
    <message>
        <source>&amp;Export the Plan</source>
        <translation>Plan &amp;exportieren</translation>
    </message>
    <message>
        <source>Tour Sheets as &amp;PDF…</source>
        <translation>Tourenblätter als &amp;PDF…</translation>
    </message>
    <message>
        <source>&amp;Excel Workbook…</source>
        <translation>&amp;Excel-Arbeitsmappe…</translation>
    </message>
    <message>
        <source>Excel workbooks (*.xlsx)</source>
        <translation>Excel-Arbeitsmappen (*.xlsx)</translation>
    </message>
    <message>
        <source>&amp;CSV…</source>
        <translation>&amp;CSV…</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>CSV-Dateien (*.csv)</translation>
    </message>
    <message>
        <source>GPX for &amp;Navigation…</source>
        <translation>GPX für die &amp;Navigation…</translation>
    </message>
    <message>
        <source>GPX files (*.gpx)</source>
        <translation>GPX-Dateien (*.gpx)</translation>
    </message>
    <message>
        <source>&amp;GeoJSON for Maps…</source>
        <translation>&amp;GeoJSON für Karten…</translation>
    </message>
    <message>
        <source>GeoJSON files (*.geojson)</source>
        <translation>GeoJSON-Dateien (*.geojson)</translation>
    </message>
    <message>
        <source>Tourwright&apos;s &amp;JSON…</source>
        <translation>&amp;JSON von Tourwright…</translation>
    </message>
    <message>
        <source>Plans (*.json)</source>
        <translation>Pläne (*.json)</translation>
    </message>
    <message>
        <source>&amp;VRPLIB Solution…</source>
        <translation>&amp;VRPLIB-Lösung…</translation>
    </message>
    <message>
        <source>VRPLIB solutions (*.sol)</source>
        <translation>VRPLIB-Lösungen (*.sol)</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>D&amp;rucken…</translation>
    </message>
    <message>
        <source>Print the tour sheets (%1)</source>
        <translation>Die Tourenblätter drucken (%1)</translation>
    </message>
    <message>
        <source>%1 tours</source>
        <translation>%1 Touren</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Wird exportiert…</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::FieldEditor</name>
    <message>
        <source>Various</source>
        <translation>Verschieden</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::FileActions</name>
    <message>
        <source>The copy could not be saved.</source>
        <translation>Die Kopie konnte nicht gespeichert werden.</translation>
    </message>
    <message>
        <source>&amp;New…</source>
        <translation>&amp;Neu…</translation>
    </message>
    <message>
        <source>New Project</source>
        <translation>Neues Projekt</translation>
    </message>
    <message>
        <source>New project</source>
        <translation>Neues Projekt</translation>
    </message>
    <message>
        <source>New Da&amp;y…</source>
        <translation>Neuer &amp;Tag…</translation>
    </message>
    <message>
        <source>New Day with the Same Fleet and Locations</source>
        <translation>Neuer Tag mit demselben Fuhrpark und denselben Standorten</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Save a &amp;Copy…</source>
        <translation>&amp;Kopie speichern…</translation>
    </message>
    <message>
        <source>Save a Copy</source>
        <translation>Kopie speichern</translation>
    </message>
    <message>
        <source>%1 copy</source>
        <translation>%1 Kopie</translation>
    </message>
    <message>
        <source>“%1” could not be opened.</source>
        <translation>„%1“ konnte nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>The demo day could not be opened.</source>
        <translation>Der Demotag konnte nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>The project could not be created.</source>
        <translation>Das Projekt konnte nicht angelegt werden.</translation>
    </message>
    <message>
        <source>The new day could not be started.</source>
        <translation>Der neue Tag konnte nicht angelegt werden.</translation>
    </message>
    <message>
        <source>“%1” exists already, and a new day never replaces a file. Choose another name.</source>
        <translation>„%1“ gibt es schon, und ein neuer Tag ersetzt nie eine Datei. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>That is the open project, where every change is saved already. Choose another name.</source>
        <translation>Das ist das geöffnete Projekt, in dem jede Änderung schon gespeichert ist. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Wird gespeichert…</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Wird geöffnet…</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Projects (*.tourdb)</source>
        <translation>Projekte (*.tourdb)</translation>
    </message>
    <message>
        <source>No recent files</source>
        <translation>Keine zuletzt geöffneten Dateien</translation>
    </message>
    <message>
        <source>Open the plan %1</source>
        <translation>Plan %1 öffnen</translation>
    </message>
    <message>
        <source>The details list %1 more.</source>
        <translation>Die Details nennen %1 weitere.</translation>
    </message>
    <message>
        <source>This file is from another solver. Please note:</source>
        <translation>Diese Datei stammt von einem anderen Planungsprogramm. Bitte beachten Sie:</translation>
    </message>
    <message>
        <source>Projects, problems and plans (*.tourdb *.json *.vrp *.vrptw *.tsp *.atsp *.txt *.sol)</source>
        <translation>Projekte, Probleme und Pläne (*.tourdb *.json *.vrp *.vrptw *.tsp *.atsp *.txt *.sol)</translation>
    </message>
    <message>
        <source>Open a &amp;Demo Day</source>
        <translation>&amp;Demotag öffnen</translation>
    </message>
    <message>
        <source>&amp;Aachen, on Real Roads</source>
        <translation>&amp;Aachen, auf echten Straßen</translation>
    </message>
    <message>
        <source>Around &amp;Stuttgart, Estimated</source>
        <translation>Rund um &amp;Stuttgart, geschätzt</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::FitDialog</name>
    <message>
        <source>Where it is now</source>
        <translation>Bisheriger Platz</translation>
    </message>
    <message>
        <source>%1 (unused)</source>
        <translation>%1 (ungenutzt)</translation>
    </message>
    <message>
        <source>Where Does %1 Fit?</source>
        <translation>Wohin passt %1?</translation>
    </message>
    <message>
        <source>Trying every vehicle…</source>
        <translation>Alle Fahrzeuge werden geprüft…</translation>
    </message>
    <message>
        <source>Places</source>
        <translation>Plätze</translation>
    </message>
    <message>
        <source>Vehicle</source>
        <translation>Fahrzeug</translation>
    </message>
    <message>
        <source>Extra cost</source>
        <translation>Mehrkosten</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Strecke</translation>
    </message>
    <message>
        <source>Lateness</source>
        <translation>Verspätung</translation>
    </message>
    <message>
        <source>Where, or why not</source>
        <translation>Wo, oder warum nicht</translation>
    </message>
    <message>
        <source>&amp;Put It There</source>
        <translation>&amp;Dort einplanen</translation>
    </message>
    <message>
        <source>&amp;Put It There Anyway</source>
        <translation>Trotzdem &amp;dort einplanen</translation>
    </message>
    <message>
        <source>No vehicle can take it within the rules, as the tours are now.</source>
        <translation>Bei den jetzigen Touren kann kein Fahrzeug den Auftrag regelkonform übernehmen.</translation>
    </message>
    <message>
        <source>It fits on %1 of %2 vehicles. The best place comes first.</source>
        <translation>Der Auftrag passt auf %1 von %2 Fahrzeugen. Der beste Platz steht oben.</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::FleetDialog</name>
    <message>
        <source>Van</source>
        <translation>Transporter</translation>
    </message>
    <message>
        <source>Add a Quick Fleet</source>
        <translation>Schnellflotte anlegen</translation>
    </message>
    <message>
        <source>Alike vehicles, enough for a first plan. Each can be changed later, under Vehicles.</source>
        <translation>Gleiche Fahrzeuge, genug für einen ersten Plan. Jedes lässt sich später unter „Fahrzeuge“ ändern.</translation>
    </message>
    <message>
        <source>Add the Fleet</source>
        <translation>Flotte anlegen</translation>
    </message>
    <message>
        <source>&amp;Vehicles</source>
        <translation>&amp;Fahrzeuge</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Name</translation>
    </message>
    <message>
        <source>Working &amp;hours</source>
        <translation>Arbeits&amp;zeit</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Unbegrenzt</translation>
    </message>
    <message>
        <source>Capacity (%1)</source>
        <translation>Kapazität (%1)</translation>
    </message>
    <message>
        <source>A new location</source>
        <translation>Ein neuer Standort</translation>
    </message>
    <message>
        <source>Empty: in the middle of the orders</source>
        <translation>Leer: inmitten der Aufträge</translation>
    </message>
    <message>
        <source>&amp;Depot</source>
        <translation>&amp;Depot</translation>
    </message>
    <message>
        <source>&amp;Address or coordinates</source>
        <translation>&amp;Adresse oder Koordinaten</translation>
    </message>
    <message>
        <source>Type the depot&apos;s address, or its latitude and longitude.</source>
        <translation>Geben Sie die Adresse des Depots ein oder seinen Breiten- und Längengrad.</translation>
    </message>
    <message>
        <source>Depot</source>
        <translation>Depot</translation>
    </message>
    <message>
        <source>Give the vehicles a name. Each gets it with a number.</source>
        <translation>Geben Sie den Fahrzeugen einen Namen. Jedes bekommt ihn mit einer Nummer.</translation>
    </message>
    <message>
        <source>Add a quick fleet</source>
        <translation>Schnellflotte anlegen</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::Form</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Place %1</source>
        <translation>%1 verorten</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::GanttView</name>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>Show the whole day</source>
        <translation>Ganzen Tag zeigen</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::ImportActions</name>
    <message>
        <source>The table could not be saved.</source>
        <translation>Die Tabelle konnte nicht gespeichert werden.</translation>
    </message>
    <message>
        <source>&amp;Import a Spreadsheet…</source>
        <translation>Tabelle &amp;importieren…</translation>
    </message>
    <message>
        <source>Import from the Clip&amp;board…</source>
        <translation>Aus der &amp;Zwischenablage importieren…</translation>
    </message>
    <message>
        <source>Add a Quick &amp;Fleet…</source>
        <translation>Schnell&amp;flotte anlegen…</translation>
    </message>
    <message>
        <source>Save a Te&amp;mplate…</source>
        <translation>&amp;Vorlage speichern…</translation>
    </message>
    <message>
        <source>Excel workbooks (*.xlsx)</source>
        <translation>Excel-Arbeitsmappen (*.xlsx)</translation>
    </message>
    <message>
        <source>Tourwright template</source>
        <translation>Tourwright-Vorlage</translation>
    </message>
    <message>
        <source>Export a &amp;Table</source>
        <translation>Tabe&amp;lle exportieren</translation>
    </message>
    <message>
        <source>Excel workbooks and CSV files (*.xlsx *.csv)</source>
        <translation>Excel-Arbeitsmappen und CSV-Dateien (*.xlsx *.csv)</translation>
    </message>
    <message>
        <source>All Tables</source>
        <translation>Alle Tabellen</translation>
    </message>
    <message>
        <source>Import a Spreadsheet</source>
        <translation>Tabelle importieren</translation>
    </message>
    <message>
        <source>Spreadsheets (*.csv *.tsv *.txt *.xlsx *.xlsm *.xls *.ods)</source>
        <translation>Tabellen (*.csv *.tsv *.txt *.xlsx *.xlsm *.xls *.ods)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>The clipboard holds no text. Copy the rows with their header first.</source>
        <translation>Die Zwischenablage enthält keinen Text. Kopieren Sie zuerst die Zeilen mit ihrer Kopfzeile.</translation>
    </message>
    <message>
        <source>Clipboard</source>
        <translation>Zwischenablage</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message>
        <source>Nothing was imported.</source>
        <translation>Es wurde nichts importiert.</translation>
    </message>
    <message>
        <source>Imported: %1.</source>
        <translation>Importiert: %1.</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Wird gespeichert…</translation>
    </message>
    <message>
        <source>A CSV file holds only one table. End the name in .xlsx.</source>
        <translation>Eine CSV-Datei fasst nur eine Tabelle. Lassen Sie den Namen auf .xlsx enden.</translation>
    </message>
    <message>
        <source>There are orders, but no vehicles yet.</source>
        <translation>Es gibt Aufträge, aber noch keine Fahrzeuge.</translation>
    </message>
    <message>
        <source>Add a Quick Fleet…</source>
        <translation>Schnellflotte anlegen…</translation>
    </message>
    <message>
        <source>Import Vehicles…</source>
        <translation>Fahrzeuge importieren…</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::ImportDialog</name>
    <message>
        <source>&amp;Keep the unused columns as notes for the driver</source>
        <translation>Nicht &amp;verwendete Spalten als Notizen für den Fahrer behalten</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message numerus="yes">
        <source>%n order(s)</source>
        <translation>
            <numerusform>%n Auftrag</numerusform>
            <numerusform>%n Aufträge</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n vehicle(s)</source>
        <translation>
            <numerusform>%n Fahrzeug</numerusform>
            <numerusform>%n Fahrzeuge</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n driver(s)</source>
        <translation>
            <numerusform>%n Fahrer</numerusform>
            <numerusform>%n Fahrer</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n trailer(s)</source>
        <translation>
            <numerusform>%n Anhänger</numerusform>
            <numerusform>%n Anhänger</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n location(s)</source>
        <translation>
            <numerusform>%n Standort</numerusform>
            <numerusform>%n Standorte</numerusform>
        </translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>As in the file</source>
        <translation>Wie in der Datei</translation>
    </message>
    <message>
        <source>What was assumed, and the bad rows</source>
        <translation>Annahmen und fehlerhafte Zeilen</translation>
    </message>
    <message>
        <source>Where it goes</source>
        <translation>Ziel des Imports</translation>
    </message>
    <message>
        <source>Into the open project</source>
        <translation>In das offene Projekt</translation>
    </message>
    <message>
        <source>Into a new project</source>
        <translation>In ein neues Projekt</translation>
    </message>
    <message>
        <source>%1 more are marked under “As in the file”.</source>
        <translation>%1 weitere sind unter „Wie in der Datei“ markiert.</translation>
    </message>
    <message>
        <source>Your corrections for this header were remembered.</source>
        <translation>Ihre Korrekturen für diese Kopfzeile wurden übernommen.</translation>
    </message>
    <message>
        <source>Every row was read, and nothing had to be assumed.</source>
        <translation>Jede Zeile wurde gelesen, und nichts musste angenommen werden.</translation>
    </message>
    <message>
        <source>Import the Good Rows</source>
        <translation>Gute Zeilen importieren</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>Nothing to import</source>
        <translation>Nichts zu importieren</translation>
    </message>
    <message numerus="yes">
        <source>%n update(s) by ID</source>
        <translation>
            <numerusform>%n Änderung über die ID</numerusform>
            <numerusform>%n Änderungen über die ID</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n bad row(s) left out</source>
        <translation>
            <numerusform>%n fehlerhafte Zeile bleibt draußen</numerusform>
            <numerusform>%n fehlerhafte Zeilen bleiben draußen</numerusform>
        </translation>
    </message>
    <message>
        <source>see the sheet %1</source>
        <translation>siehe Blatt %1</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::LabChart</name>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Mean cost over time, ± deviation</source>
        <translation>Mittlere Kosten im Verlauf, ± Streuung</translation>
    </message>
    <message>
        <source>Final cost</source>
        <translation>Endkosten</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::LoadView</name>
    <message>
        <source>Load</source>
        <translation>Ladung</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Maßeinheit</translation>
    </message>
    <message>
        <source>Aboard on leaving each stop. The dashed line is the capacity.</source>
        <translation>An Bord bei Abfahrt von jedem Stopp. Die gestrichelte Linie ist die Kapazität.</translation>
    </message>
    <message>
        <source>Carries no load</source>
        <translation>Fährt ohne Ladung</translation>
    </message>
    <message>
        <source>Up to %1 of %2</source>
        <translation>Bis %1 von %2</translation>
    </message>
    <message>
        <source>Up to %1, with no limit</source>
        <translation>Bis %1, unbegrenzt</translation>
    </message>
    <message>
        <source>Aboard</source>
        <translation>An Bord</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Kapazität</translation>
    </message>
    <message>
        <source>What is fullest</source>
        <translation>Höchste Auslastung</translation>
    </message>
    <message>
        <source>In %1</source>
        <translation>In %1</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::LocationPlacer</name>
    <message>
        <source>Click where %1 is. Escape cancels.</source>
        <translation>Klicken Sie auf die Position von %1. Esc bricht ab.</translation>
    </message>
    <message>
        <source>Click where the new location is. Escape cancels.</source>
        <translation>Klicken Sie auf die Position des neuen Standorts. Esc bricht ab.</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>%1 verschieben</translation>
    </message>
    <message>
        <source>Add a location</source>
        <translation>Standort anlegen</translation>
    </message>
    <message>
        <source>The location could not be placed.</source>
        <translation>Der Standort konnte nicht gesetzt werden.</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::MainWindow</name>
    <message>
        <source>Map</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Tours</source>
        <translation>Touren</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>Probleme (%1)</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>&amp;Plan</translation>
    </message>
    <message>
        <source>&amp;Tours</source>
        <translation>&amp;Touren</translation>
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
        <source>&amp;About Tourwright</source>
        <translation>Über &amp;Tourwright</translation>
    </message>
    <message>
        <source>About &amp;Qt</source>
        <translation>Über &amp;Qt</translation>
    </message>
    <message>
        <source>The change could not be saved.</source>
        <translation>Die Änderung konnte nicht gespeichert werden.</translation>
    </message>
    <message>
        <source>Undo %1</source>
        <translation>Rückgängig %1</translation>
    </message>
    <message>
        <source>Redo %1</source>
        <translation>Wiederholen %1</translation>
    </message>
    <message>
        <source>&amp;Reset the Layout</source>
        <translation>&amp;Layout zurücksetzen</translation>
    </message>
    <message>
        <source>Show the &amp;Whole Plan</source>
        <translation>&amp;Ganzen Plan zeigen</translation>
    </message>
    <message>
        <source>&amp;Zoom to the Selection</source>
        <translation>Auf Auswahl &amp;zoomen</translation>
    </message>
    <message>
        <source>Map &amp;Settings…</source>
        <translation>&amp;Karteneinstellungen…</translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation>&amp;Darstellung</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Wie das &amp;System</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>About Tourwright</source>
        <translation>Über Tourwright</translation>
    </message>
    <message>
        <source>&lt;h3&gt;Tourwright %1&lt;/h3&gt;&lt;p&gt;Plans a day&apos;s tours for a mixed fleet.&lt;/p&gt;&lt;p&gt;Free software under the GNU General Public License, version 3 or later.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;Tourwright %1&lt;/h3&gt;&lt;p&gt;Plant die Touren eines Tages für einen gemischten Fuhrpark.&lt;/p&gt;&lt;p&gt;Freie Software unter der GNU General Public License, Version 3 oder neuer.&lt;/p&gt;</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::MapLasso</name>
    <message>
        <source>Lasso</source>
        <translation>Lasso</translation>
    </message>
    <message>
        <source>Draw a loop around stops to select them (or hold Shift and drag)</source>
        <translation>Stopps zum Auswählen umfahren (oder mit gedrückter Umschalttaste ziehen)</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::MapSettingsDialog</name>
    <message>
        <source>&amp;Show map tiles from the network</source>
        <translation>&amp;Kartenkacheln aus dem Netz anzeigen</translation>
    </message>
    <message>
        <source>Map Settings</source>
        <translation>Karteneinstellungen</translation>
    </message>
    <message>
        <source>The address starts with https:// or http://, and has {z}, {x} and {y} in it. The server learns which area you look at, and nothing of your orders. OpenStreetMap&apos;s own has a &lt;a href=&apos;%1&apos;&gt;usage policy&lt;/a&gt;.</source>
        <translation>Die Adresse beginnt mit https:// oder http:// und enthält {z}, {x} und {y}. Der Server erfährt, welches Gebiet Sie ansehen, aber nichts über Ihre Aufträge. Für den Server von OpenStreetMap gilt eine &lt;a href=&apos;%1&apos;&gt;Nutzungsrichtlinie&lt;/a&gt;.</translation>
    </message>
    <message>
        <source>&amp;Address:</source>
        <translation>&amp;Adresse:</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::MapView</name>
    <message>
        <source>Show the whole plan</source>
        <translation>Ganzen Plan zeigen</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>© %1 contributors</source>
        <translation>© %1-Mitwirkende</translation>
    </message>
    <message>
        <source>Map tiles are off</source>
        <translation>Kartenkacheln sind ausgeschaltet</translation>
    </message>
    <message>
        <source>Positions are x and y, so there are no map tiles</source>
        <translation>Positionen sind x und y, daher keine Kartenkacheln</translation>
    </message>
    <message>
        <source>No connection to the map server</source>
        <translation>Keine Verbindung zum Kartenserver</translation>
    </message>
    <message>
        <source>Nothing on the map yet</source>
        <translation>Noch nichts auf der Karte</translation>
    </message>
    <message>
        <source>Import or add locations, with an address or with a latitude and a longitude.</source>
        <translation>Importieren oder erfassen Sie Standorte, mit Adresse oder mit Breiten- und Längengrad.</translation>
    </message>
    <message>
        <source>Road</source>
        <translation>Straße</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::MappingTable</name>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Spalte</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>Beispiel</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Lesen als</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Read “%1” as</source>
        <translation>„%1“ lesen als</translation>
    </message>
    <message>
        <source>auto</source>
        <extracomment>The unit is taken from the heading and the cells.</extracomment>
        <translation>auto</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::MatrixModel</name>
    <message>
        <source>No road</source>
        <translation>Keine Straße</translation>
    </message>
    <message>
        <source>Change the way from %1 to %2</source>
        <translation>Weg von %1 nach %2 ändern</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::Notice</name>
    <message>
        <source>Dismiss</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::Optimiser</name>
    <message>
        <source>Save a Copy keeps the plan that is shown.</source>
        <translation>„Kopie speichern“ sichert den angezeigten Plan.</translation>
    </message>
    <message>
        <source>Re-optimise %1</source>
        <translation>%1 neu optimieren</translation>
    </message>
    <message>
        <source>Insert new orders</source>
        <translation>Neue Aufträge einplanen</translation>
    </message>
    <message>
        <source>Optimise</source>
        <translation>Optimieren</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::PageView</name>
    <message>
        <source>Print preview</source>
        <translation>Druckvorschau</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::ParametersDialog</name>
    <message>
        <source>Algorithm Parameters</source>
        <translation>Algorithmus-Parameter</translation>
    </message>
    <message>
        <source>What orders the stops of each tour under Genetic, Ant colony, Tabu search and Savings</source>
        <translation>Was bei Genetisch, Ameisenkolonie, Tabusuche und Savings die Stopps jeder Tour ordnet</translation>
    </message>
    <message>
        <source>The algorithm&apos;s own</source>
        <translation>Die des Algorithmus</translation>
    </message>
    <message>
        <source>&amp;TSP stage for Optimise:</source>
        <translation>&amp;TSP-Stufe beim Optimieren:</translation>
    </message>
    <message>
        <source>Default, as in the paper: %1</source>
        <translation>Standard, wie in der Studie: %1</translation>
    </message>
    <message>
        <source>Default: %1</source>
        <translation>Standard: %1</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::PickList</name>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Choices</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::PlanActions</name>
    <message>
        <source>How to search</source>
        <translation>Suchverfahren</translation>
    </message>
    <message>
        <source>How long to search</source>
        <translation>Suchdauer</translation>
    </message>
    <message>
        <source>Optimising did not succeed.</source>
        <translation>Die Optimierung ist fehlgeschlagen.</translation>
    </message>
    <message>
        <source>&amp;Optimise</source>
        <translation>&amp;Optimieren</translation>
    </message>
    <message>
        <source>Search for better tours, going on from this plan (F5)</source>
        <translation>Von diesem Plan aus nach besseren Touren suchen (F5)</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Anhalten</translation>
    </message>
    <message>
        <source>Stop, and keep the best plan so far (Shift+F5)</source>
        <translation>Anhalten und den bisher besten Plan behalten (Umschalt+F5)</translation>
    </message>
    <message>
        <source>Algorithm &amp;Parameters…</source>
        <translation>Algorithmus-&amp;Parameter…</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::PlanEditor</name>
    <message>
        <source>Plan 1</source>
        <translation>Plan 1</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::PlanPicker</name>
    <message>
        <source>Plans</source>
        <translation>Pläne</translation>
    </message>
    <message>
        <source>The plan that is shown, and the others</source>
        <translation>Der angezeigte Plan und die übrigen</translation>
    </message>
    <message>
        <source>&amp;New Empty Plan</source>
        <translation>&amp;Neuer leerer Plan</translation>
    </message>
    <message>
        <source>New plan</source>
        <translation>Neuer Plan</translation>
    </message>
    <message>
        <source>Plan %1</source>
        <translation>Plan %1</translation>
    </message>
    <message>
        <source>Dup&amp;licate the Plan</source>
        <translation>Plan &amp;duplizieren</translation>
    </message>
    <message>
        <source>Duplicate %1</source>
        <translation>%1 duplizieren</translation>
    </message>
    <message>
        <source>%1 copy</source>
        <translation>%1 Kopie</translation>
    </message>
    <message>
        <source>&amp;Rename the Plan…</source>
        <translation>Plan &amp;umbenennen…</translation>
    </message>
    <message>
        <source>&amp;Delete the Plan</source>
        <translation>Plan &amp;löschen</translation>
    </message>
    <message>
        <source>&amp;Compare Plans</source>
        <translation>Pläne &amp;vergleichen</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Rename the Plan</source>
        <translation>Plan umbenennen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Rename %1</source>
        <translation>%1 umbenennen</translation>
    </message>
    <message>
        <source>A plan needs a name.</source>
        <translation>Ein Plan braucht einen Namen.</translation>
    </message>
    <message>
        <source>Another plan is called “%1”. Choose a different name.</source>
        <translation>Ein anderer Plan heißt schon „%1“. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Delete %1</source>
        <translation>%1 löschen</translation>
    </message>
    <message>
        <source>The plans could not be changed.</source>
        <translation>Die Pläne konnten nicht geändert werden.</translation>
    </message>
    <message>
        <source>No plan</source>
        <translation>Kein Plan</translation>
    </message>
    <message>
        <source>Show %1</source>
        <translation>%1 anzeigen</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::PrintDialog</name>
    <message>
        <source>Print Tour Sheets</source>
        <translation>Tourenblätter drucken</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>The plan cannot be printed</source>
        <translation>Der Plan lässt sich nicht drucken</translation>
    </message>
    <message>
        <source>The tour sheets could not be written.</source>
        <translation>Die Tourenblätter konnten nicht ausgegeben werden.</translation>
    </message>
    <message>
        <source>Laying out the pages…</source>
        <translation>Die Seiten werden gesetzt…</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>&amp;Overview of the day</source>
        <translation>Ta&amp;gesübersicht</translation>
    </message>
    <message>
        <source>Tour s&amp;heets</source>
        <translation>T&amp;ourenblätter</translation>
    </message>
    <message>
        <source>&amp;Loading lists</source>
        <translation>&amp;Ladelisten</translation>
    </message>
    <message>
        <source>With &amp;maps</source>
        <translation>Mit &amp;Karten</translation>
    </message>
    <message>
        <source>A4</source>
        <translation>A4</translation>
    </message>
    <message>
        <source>US Letter</source>
        <translation>US Letter</translation>
    </message>
    <message>
        <source>Pap&amp;er</source>
        <translation>&amp;Papier</translation>
    </message>
    <message>
        <source>&amp;Tours</source>
        <translation>&amp;Touren</translation>
    </message>
    <message>
        <source>&amp;All</source>
        <translation>&amp;Alle</translation>
    </message>
    <message>
        <source>&amp;None</source>
        <translation>Kei&amp;ne</translation>
    </message>
    <message>
        <source>Sele&amp;cted (%1)</source>
        <translation>Aus&amp;wahl (%1)</translation>
    </message>
    <message>
        <source>&amp;Whole page</source>
        <translation>Gan&amp;ze Seite</translation>
    </message>
    <message>
        <source>&amp;Save as PDF…</source>
        <translation>Als PDF &amp;speichern…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>D&amp;rucken…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation>PDF-Dateien (*.pdf)</translation>
    </message>
    <message>
        <source>Nothing to print</source>
        <translation>Nichts zu drucken</translation>
    </message>
    <message>
        <source>Tick some pages and tours on the left.</source>
        <translation>Kreuzen Sie links Seiten und Touren an.</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Wird gespeichert…</translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation>Wird gedruckt…</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::ProblemList</name>
    <message>
        <source>Cannot plan</source>
        <translation>Nicht planbar</translation>
    </message>
    <message>
        <source>Rule broken</source>
        <translation>Regelverstoß</translation>
    </message>
    <message>
        <source>Collected, and still aboard %1, which has broken down</source>
        <translation>Abgeholt und noch an Bord von %1 (ausgefallen)</translation>
    </message>
    <message>
        <source>Aboard %1, which has broken down: fetch or replace the goods</source>
        <translation>An Bord von %1 (ausgefallen): Holen oder ersetzen Sie die Ware</translation>
    </message>
    <message>
        <source>Goods stranded</source>
        <translation>Ware liegengeblieben</translation>
    </message>
    <message>
        <source>Unassigned</source>
        <translation>Unverplant</translation>
    </message>
    <message>
        <source>%1 for the window %2</source>
        <translation>%1 für das Zeitfenster %2</translation>
    </message>
    <message>
        <source>Window missed</source>
        <translation>Zeitfenster verfehlt</translation>
    </message>
    <message>
        <source>No problems</source>
        <translation>Keine Probleme</translation>
    </message>
    <message>
        <source>Every order is on a tour and on time, and no rule is broken.</source>
        <translation>Alle Aufträge sind verplant und pünktlich, und keine Regel ist verletzt.</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
    <message>
        <source>Tour</source>
        <translation>Tour</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>What is wrong</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>Outside the extract</source>
        <translation>Außerhalb der Karte</translation>
    </message>
    <message>
        <source>Far from a road</source>
        <translation>Abseits der Straßen</translation>
    </message>
    <message>
        <source>No place</source>
        <translation>Nicht verortet</translation>
    </message>
    <message>
        <source>“%1” is not on the map yet. Find it under Addresses.</source>
        <translation>„%1“ ist noch nicht auf der Karte. Suchen Sie unter „Adressen“ danach.</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::ProtocolBar</name>
    <message>
        <source>%1 with the TSP Stage</source>
        <translation>%1 mit der TSP-Stufe</translation>
    </message>
    <message>
        <source>This day</source>
        <translation>Dieser Tag</translation>
    </message>
    <message>
        <source>The paper&apos;s eight shapes</source>
        <translation>Die acht Szenarien der Studie</translation>
    </message>
    <message>
        <source>Runs: </source>
        <translation>Läufe: </translation>
    </message>
    <message>
        <source> s each</source>
        <translation> s je Lauf</translation>
    </message>
    <message>
        <source>The algorithms to compare</source>
        <translation>Die zu vergleichenden Algorithmen</translation>
    </message>
    <message>
        <source>The days on which they are compared</source>
        <translation>Die Tage, an denen sie verglichen werden</translation>
    </message>
    <message>
        <source>Runs of each algorithm on each day, each with another seed</source>
        <translation>Läufe je Algorithmus und Tag, jeder mit einem anderen Startwert</translation>
    </message>
    <message>
        <source>The time limit of each run</source>
        <translation>Das Zeitlimit je Lauf</translation>
    </message>
    <message>
        <source>The level of significance</source>
        <translation>Das Signifikanzniveau</translation>
    </message>
    <message>
        <source>Algorithms (%1)</source>
        <translation>Algorithmen (%1)</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::ReadingBar</name>
    <message>
        <source>&amp;Sheet</source>
        <translation>&amp;Blatt</translation>
    </message>
    <message>
        <source>&amp;Import as</source>
        <translation>&amp;Importieren als</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Auslassen</translation>
    </message>
    <message>
        <source>&amp;Header</source>
        <translation>&amp;Kopfzeile</translation>
    </message>
    <message>
        <source>As found</source>
        <translation>Wie erkannt</translation>
    </message>
    <message>
        <source>&amp;Repeated IDs</source>
        <translation>&amp;Doppelte IDs</translation>
    </message>
    <message>
        <source>Keep each row</source>
        <translation>Jede Zeile behalten</translation>
    </message>
    <message>
        <source>Add up the goods</source>
        <translation>Ware addieren</translation>
    </message>
    <message>
        <source>Keep the first</source>
        <translation>Die erste behalten</translation>
    </message>
    <message>
        <source>Se&amp;parator</source>
        <translation>&amp;Trennzeichen</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Komma</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Semikolon</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tabulator</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>Senkrechter Strich</translation>
    </message>
    <message>
        <source>&amp;Encoding</source>
        <translation>K&amp;odierung</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Row %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>&amp;Decimal mark</source>
        <translation>De&amp;zimalzeichen</translation>
    </message>
    <message>
        <source>Point: 1,234.5</source>
        <translation>Punkt: 1,234.5</translation>
    </message>
    <message>
        <source>Comma: 1.234,5</source>
        <translation>Komma: 1.234,5</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::RecordModel</name>
    <message>
        <source>%1 of %2 was not changed. %3</source>
        <translation>%2: „%1“ wurde nicht geändert. %3</translation>
    </message>
    <message>
        <source>Unassigned</source>
        <translation>Unverplant</translation>
    </message>
    <message numerus="yes">
        <source>%n stop(s)</source>
        <translation>
            <numerusform>%n Stopp</numerusform>
            <numerusform>%n Stopps</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tourwright::ui::RecordTable</name>
    <message>
        <source>No orders yet</source>
        <translation>Noch keine Aufträge</translation>
    </message>
    <message>
        <source>No vehicles yet</source>
        <translation>Noch keine Fahrzeuge</translation>
    </message>
    <message>
        <source>Press Add for each vehicle that can drive a tour.</source>
        <translation>Klicken Sie für jedes Fahrzeug, das eine Tour fahren kann, auf „Neu“.</translation>
    </message>
    <message>
        <source>No drivers</source>
        <translation>Keine Fahrer</translation>
    </message>
    <message>
        <source>Tours need none until you add the first. Add them to plan hours and certificates.</source>
        <translation>Touren brauchen erst Fahrer, wenn Sie den ersten anlegen. Mit Fahrern planen Sie Arbeitszeiten und Nachweise.</translation>
    </message>
    <message>
        <source>No trailers</source>
        <translation>Keine Anhänger</translation>
    </message>
    <message>
        <source>Add one, then name it under Trailers at the vehicles that can pull it.</source>
        <translation>Legen Sie einen an und tragen Sie ihn unter „Anhänger“ bei den Fahrzeugen ein, die ihn ziehen können.</translation>
    </message>
    <message>
        <source>No locations yet</source>
        <translation>Noch keine Standorte</translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation>Keine Treffer</translation>
    </message>
    <message>
        <source>Change or clear the search and the filters.</source>
        <translation>Ändern oder löschen Sie Suche und Filter.</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>Aufträge</translation>
    </message>
    <message>
        <source>Vehicles</source>
        <translation>Fahrzeuge</translation>
    </message>
    <message>
        <source>Drivers</source>
        <translation>Fahrer</translation>
    </message>
    <message>
        <source>Trailers</source>
        <translation>Anhänger</translation>
    </message>
    <message>
        <source>Locations</source>
        <translation>Standorte</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Alle zeigen</translation>
    </message>
    <message>
        <source>Lift the filters</source>
        <translation>Filter aufheben</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Choose the columns. A right click on a heading filters by it.</source>
        <translation>Spalten wählen. Ein Rechtsklick auf eine Überschrift filtert nach ihr.</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Drop a spreadsheet on the window, or add the locations and then an order for each job.</source>
        <translation>Ziehen Sie eine Tabelle auf das Fenster oder legen Sie die Standorte und dann die Aufträge an.</translation>
    </message>
    <message>
        <source>Drop a spreadsheet of orders on the window, or press Add for the depot and each customer.</source>
        <translation>Ziehen Sie eine Auftragstabelle auf das Fenster oder drücken Sie „Neu“ für das Depot und jeden Kunden.</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::ReplanActions</name>
    <message>
        <source>&amp;Freeze the Past…</source>
        <translation>Bisheriges &amp;einfrieren…</translation>
    </message>
    <message>
        <source>&amp;Unfreeze the Past</source>
        <translation>Bisheriges &amp;freigeben</translation>
    </message>
    <message>
        <source>Unfreeze the past</source>
        <translation>Bisheriges freigeben</translation>
    </message>
    <message>
        <source>&amp;Insert New Orders Only</source>
        <translation>Nur neue Auf&amp;träge einplanen</translation>
    </message>
    <message>
        <source>A Vehicle Has &amp;Broken Down…</source>
        <translation>Fa&amp;hrzeugausfall melden…</translation>
    </message>
    <message>
        <source>Clear the Flags of Stranded &amp;Goods</source>
        <translation>&amp;Markierung liegengebliebener Ware aufheben</translation>
    </message>
    <message>
        <source>Clear the flags of stranded goods</source>
        <translation>Markierung liegengebliebener Ware aufheben</translation>
    </message>
    <message>
        <source>Re-plan</source>
        <translation>Umplanen</translation>
    </message>
    <message>
        <source>Change a day that is under way</source>
        <translation>Einen laufenden Tag ändern</translation>
    </message>
    <message>
        <source>Freeze the Past</source>
        <translation>Bisheriges einfrieren</translation>
    </message>
    <message>
        <source>All that has happened by this time stays as it is, and so does the stop that each vehicle is heading for. Nothing new is planned before it.</source>
        <translation>Alles, was bis zu dieser Uhrzeit geschehen ist, bleibt unverändert, ebenso der Stopp, den jedes Fahrzeug gerade anfährt. Davor wird nichts Neues geplant.</translation>
    </message>
    <message>
        <source>Freeze at %1</source>
        <translation>Um %1 einfrieren</translation>
    </message>
    <message>
        <source>A Vehicle Has Broken Down</source>
        <translation>Fahrzeugausfall melden</translation>
    </message>
    <message>
        <source>It keeps the stops that it has finished. Its other orders go to other vehicles where they fit, and goods that are aboard are flagged under Problems. The past is frozen for all tours.</source>
        <translation>Das Fahrzeug behält seine erledigten Stopps. Die übrigen Aufträge gehen an andere Fahrzeuge, soweit sie passen, und Ware an Bord wird unter „Probleme“ markiert. Das Bisherige wird für alle Touren eingefroren.</translation>
    </message>
    <message>
        <source>Breakdown of %1</source>
        <translation>Ausfall von %1</translation>
    </message>
    <message>
        <source>Type a time of day, such as 10:00.</source>
        <translation>Geben Sie eine Uhrzeit ein, etwa 10:00.</translation>
    </message>
    <message>
        <source>&amp;Vehicle</source>
        <translation>&amp;Fahrzeug</translation>
    </message>
    <message>
        <source>&amp;Time</source>
        <translation>&amp;Uhrzeit</translation>
    </message>
    <message>
        <source>Now %1</source>
        <translation>Jetzt %1</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::ResultModel</name>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::ResultTable</name>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Algorithm</source>
        <translation>Algorithmus</translation>
    </message>
    <message>
        <source>All windows
met</source>
        <translation>Alle Zeitfenster
eingehalten</translation>
    </message>
    <message>
        <source>Mean cost
(S2)</source>
        <translation>Mittlere
Kosten (S2)</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Streuung</translation>
    </message>
    <message>
        <source>Time to
result</source>
        <translation>Zeit bis
Ergebnis</translation>
    </message>
    <message>
        <source>p against
%1</source>
        <translation>p gegen
%1</translation>
    </message>
    <message>
        <source>%1 / %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>&lt; %1</source>
        <translation>&lt; %1</translation>
    </message>
    <message>
        <source>%1 is significantly better.</source>
        <translation>%1 ist signifikant besser.</translation>
    </message>
    <message>
        <source>The difference is not significant.</source>
        <translation>Der Unterschied ist nicht signifikant.</translation>
    </message>
    <message>
        <source>Wilcoxon signed-rank test at a level of %1. %2</source>
        <translation>Wilcoxon-Vorzeichen-Rang-Test zum Niveau %1. %2</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::RoadBanner</name>
    <message>
        <source>Working out the roads</source>
        <translation>Die Straßen werden berechnet</translation>
    </message>
    <message>
        <source>Travel Settings…</source>
        <translation>Wege einstellen…</translation>
    </message>
    <message>
        <source>The map extract “%1” is missing. The plans still show, but new places and the map need it.</source>
        <translation>Der Kartenauszug „%1“ fehlt. Die Pläne bleiben sichtbar, aber neue Standorte und die Karte brauchen ihn.</translation>
    </message>
    <message>
        <source>The map extract “%1” is missing, and this day cannot be planned without it.</source>
        <translation>Der Kartenauszug „%1“ fehlt, und ohne ihn lässt sich dieser Tag nicht planen.</translation>
    </message>
    <message>
        <source>Find the File…</source>
        <translation>Datei suchen…</translation>
    </message>
    <message>
        <source>This project gets its roads from %1, which would learn where its locations are. Nothing has been sent.</source>
        <translation>Dieses Projekt bezieht seine Straßen von %1. Der Server würde erfahren, wo die Standorte liegen. Es wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>Allow This Server</source>
        <translation>Diesen Server erlauben</translation>
    </message>
    <message>
        <source>Try Again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>Start Again</source>
        <translation>Neu starten</translation>
    </message>
    <message>
        <source>The plan could not be saved.</source>
        <translation>Der Plan konnte nicht gespeichert werden.</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::RowCommands</name>
    <message>
        <source>Add</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplizieren</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Copy the Rows</source>
        <translation>Zeilen kopieren</translation>
    </message>
    <message>
        <source>Copy the Cell</source>
        <translation>Zelle kopieren</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Add to %1</source>
        <translation>Neuer Eintrag in „%1“</translation>
    </message>
    <message>
        <source>Duplicate %1</source>
        <translation>%1 duplizieren</translation>
    </message>
    <message>
        <source>Nothing was removed. %1</source>
        <translation>Es wurde nichts entfernt. %1</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>%1 entfernen</translation>
    </message>
    <message>
        <source>If it is only for today, tick Off duty instead.</source>
        <translation>Wenn es nur für heute gilt, kreuzen Sie stattdessen „Außer Dienst“ an.</translation>
    </message>
    <message>
        <source>Remove %1?</source>
        <translation>%1 entfernen?</translation>
    </message>
    <message>
        <source>Nothing was pasted. There are more rows than are selected. Select just the first.</source>
        <translation>Es wurde nichts eingefügt. Es sind mehr Zeilen als ausgewählt. Wählen Sie nur die erste aus.</translation>
    </message>
    <message>
        <source>Paste into %1</source>
        <translation>In „%1“ einfügen</translation>
    </message>
    <message>
        <source>Nothing was pasted. %1</source>
        <translation>Es wurde nichts eingefügt. %1</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::RowsEditor</name>
    <message>
        <source>amount</source>
        <translation>Menge</translation>
    </message>
    <message>
        <source>unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>earliest</source>
        <translation>frühestens</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>latest</source>
        <translation>spätestens</translation>
    </message>
    <message>
        <source>length</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>for</source>
        <translation>für</translation>
    </message>
    <message>
        <source>from</source>
        <translation>von</translation>
    </message>
    <message>
        <source>to</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>Add a row</source>
        <translation>Zeile hinzufügen</translation>
    </message>
    <message>
        <source>Remove this row</source>
        <translation>Diese Zeile entfernen</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::SettingsDialog</name>
    <message>
        <source>Time windows</source>
        <translation>Zeitfenster</translation>
    </message>
    <message>
        <source>How far a stop may miss its window. With 0 min, an order that cannot be on time stays unassigned.</source>
        <translation>Wie weit ein Stopp sein Zeitfenster verfehlen darf. Bei 0 min bleibt ein Auftrag unverplant, der nicht pünktlich sein kann.</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Gewichtung</translation>
    </message>
    <message>
        <source>Factors on the costs per km, per hour, and per tour and stop. Raise one to save more of it.</source>
        <translation>Faktoren auf die Kosten je km, je Stunde sowie je Tour und Stopp. Erhöhen Sie einen, um dort mehr zu sparen.</translation>
    </message>
    <message>
        <source>Project Settings</source>
        <translation>Projekteinstellungen</translation>
    </message>
    <message>
        <source>the project</source>
        <translation>Projekt</translation>
    </message>
    <message>
        <source>&amp;General</source>
        <translation>&amp;Allgemein</translation>
    </message>
    <message>
        <source>&amp;Travel</source>
        <translation>&amp;Wege</translation>
    </message>
    <message>
        <source>Changes are saved at once, and can be undone.</source>
        <translation>Änderungen werden sofort gespeichert und lassen sich rückgängig machen.</translation>
    </message>
    <message>
        <source>Fair tours</source>
        <translation>Faire Touren</translation>
    </message>
    <message>
        <source>What a plan may cost beyond the cheapest, if its tours are then more alike in working time. 0 turns this off.</source>
        <translation>Wie viel ein Plan mehr kosten darf als der günstigste, wenn dafür die Arbeitszeiten seiner Touren gleichmäßiger sind. 0 schaltet dies ab.</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::SummaryBar</name>
    <message>
        <source>Summary</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>No rule broken</source>
        <translation>Kein Verstoß</translation>
    </message>
    <message>
        <source>%1 / %2 orders</source>
        <translation>%1 / %2 Aufträge</translation>
    </message>
    <message>
        <source>Time windows · S1</source>
        <translation>Zeitfenster · S1</translation>
    </message>
    <message>
        <source>Optimising… %1</source>
        <translation>Optimierung… %1</translation>
    </message>
    <message>
        <source>No plan yet</source>
        <translation>Noch kein Plan</translation>
    </message>
    <message>
        <source>Optimise makes one</source>
        <translation>„Optimieren“ erstellt einen</translation>
    </message>
    <message>
        <source>Cannot plan</source>
        <translation>Nicht planbar</translation>
    </message>
    <message>
        <source>See Problems</source>
        <translation>Siehe „Probleme“</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>Aufträge</translation>
    </message>
    <message>
        <source>Vehicles</source>
        <translation>Fahrzeuge</translation>
    </message>
    <message>
        <source>Drivers</source>
        <translation>Fahrer</translation>
    </message>
    <message numerus="yes">
        <source>%n rule(s) broken</source>
        <translation>
            <numerusform>%n Verstoß</numerusform>
            <numerusform>%n Verstöße</numerusform>
        </translation>
    </message>
    <message>
        <source>Hard rules · H1–H3</source>
        <translation>Harte Regeln · H1–H3</translation>
    </message>
    <message>
        <source>H1, goods and restrictions: %1
H2, sequence and resources: %2
H3, time limits: %3</source>
        <translation>H1, Ware und Einschränkungen: %1
H2, Reihenfolge und Ressourcen: %2
H3, Zeitgrenzen: %3</translation>
    </message>
    <message>
        <source>All on tours · U</source>
        <translation>Alle verplant · U</translation>
    </message>
    <message>
        <source>%1 unassigned · U</source>
        <translation>%1 unverplant · U</translation>
    </message>
    <message>
        <source>U, the priorities of the unassigned orders: %1</source>
        <translation>U, die Prioritäten der unverplanten Aufträge: %1</translation>
    </message>
    <message>
        <source>%1 late</source>
        <translation>%1 zu spät</translation>
    </message>
    <message>
        <source>S1, the time by which stops miss their windows</source>
        <translation>S1, die Zeit, um die Stopps ihre Zeitfenster verfehlen</translation>
    </message>
    <message numerus="yes">
        <source>%n tour(s)</source>
        <translation>
            <numerusform>%n Tour</numerusform>
            <numerusform>%n Touren</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n vehicle(s) in all</source>
        <translation>
            <numerusform>von %n Fahrzeug</numerusform>
            <numerusform>von %n Fahrzeugen</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 driving</source>
        <translation>%1 Lenkzeit</translation>
    </message>
    <message>
        <source>Cost · S2</source>
        <translation>Kosten · S2</translation>
    </message>
    <message>
        <source>S2, the cost: %1
S3, which decides between equal costs: %2</source>
        <translation>S2, die Kosten: %1
S3, entscheidet bei gleichen Kosten: %2</translation>
    </message>
    <message>
        <source>%1 (%2 %)</source>
        <translation>%1 (%2 %)</translation>
    </message>
    <message>
        <source>Before the last run: %1</source>
        <translation>Vor dem letzten Lauf: %1</translation>
    </message>
    <message>
        <source>Preparing the roads</source>
        <translation>Straßen werden vorbereitet</translation>
    </message>
    <message>
        <source>The plan follows</source>
        <translation>Der Plan folgt</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::TourActions</name>
    <message>
        <source>&amp;Where Does This Fit?</source>
        <translation>&amp;Wohin passt das?</translation>
    </message>
    <message>
        <source>&amp;Move To</source>
        <translation>&amp;Verschieben auf</translation>
    </message>
    <message>
        <source>Move &amp;Earlier</source>
        <translation>F&amp;rüher anfahren</translation>
    </message>
    <message>
        <source>Move &amp;Later</source>
        <translation>S&amp;päter anfahren</translation>
    </message>
    <message>
        <source>&amp;Unassign</source>
        <translation>Auspla&amp;nen</translation>
    </message>
    <message>
        <source>Serve &amp;At</source>
        <translation>&amp;Bedienen in</translation>
    </message>
    <message>
        <source>&amp;Vehicle</source>
        <translation>&amp;Fahrzeug</translation>
    </message>
    <message>
        <source>&amp;Trailer</source>
        <translation>&amp;Anhänger</translation>
    </message>
    <message>
        <source>&amp;Driver</source>
        <translation>Fa&amp;hrer</translation>
    </message>
    <message>
        <source>Se&amp;cond Driver</source>
        <translation>&amp;Zweiter Fahrer</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Start</translation>
    </message>
    <message>
        <source>E&amp;nd</source>
        <translation>&amp;Ende</translation>
    </message>
    <message>
        <source>Re-&amp;optimise the Tour</source>
        <translation>Tour neu &amp;optimieren</translation>
    </message>
    <message>
        <source>&amp;Reverse the Tour</source>
        <translation>Tour &amp;umkehren</translation>
    </message>
    <message>
        <source>Reverse %1</source>
        <translation>%1 umkehren</translation>
    </message>
    <message>
        <source>Empt&amp;y the Tour</source>
        <translation>Tour &amp;leeren</translation>
    </message>
    <message>
        <source>Empty %1</source>
        <translation>%1 leeren</translation>
    </message>
    <message>
        <source>Un&amp;pin</source>
        <translation>Fi&amp;xierung lösen</translation>
    </message>
    <message>
        <source>&amp;Pin to the Vehicle</source>
        <translation>Am Fahrzeug fi&amp;xieren</translation>
    </message>
    <message>
        <source>Unloc&amp;k the Tour</source>
        <translation>&amp;Tour entsperren</translation>
    </message>
    <message>
        <source>Loc&amp;k the Tour</source>
        <translation>&amp;Tour sperren</translation>
    </message>
    <message>
        <source>Pin %1</source>
        <translation>%1 fixieren</translation>
    </message>
    <message>
        <source>Unpin %1</source>
        <translation>Fixierung lösen (%1)</translation>
    </message>
    <message>
        <source>Lock %1</source>
        <translation>%1 sperren</translation>
    </message>
    <message>
        <source>Unlock %1</source>
        <translation>%1 entsperren</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::TourDelegate</name>
    <message>
        <source>broken down</source>
        <translation>ausgefallen</translation>
    </message>
    <message>
        <source>rule broken</source>
        <translation>Regelverstoß</translation>
    </message>
    <message>
        <source>%1 late</source>
        <translation>%1 zu spät</translation>
    </message>
    <message>
        <source>%1 full</source>
        <translation>%1 voll</translation>
    </message>
    <message numerus="yes">
        <source>%n stop(s)</source>
        <translation>
            <numerusform>%n Stopp</numerusform>
            <numerusform>%n Stopps</numerusform>
        </translation>
    </message>
    <message>
        <source>stranded</source>
        <translation>liegengeblieben</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::TourList</name>
    <message>
        <source>Tours</source>
        <translation>Touren</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::TourModel</name>
    <message>
        <source>Open end</source>
        <translation>Offenes Ende</translation>
    </message>
    <message>
        <source>Unassigned (%1)</source>
        <translation>Unverplant (%1)</translation>
    </message>
    <message>
        <source>Unused vehicles (%1)</source>
        <translation>Ungenutzte Fahrzeuge (%1)</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Sperre</translation>
    </message>
    <message>
        <source>Drag an order onto a tour, or press F4 to see where it fits</source>
        <translation>Ziehen Sie einen Auftrag auf eine Tour, oder sehen Sie mit F4, wohin er passt</translation>
    </message>
    <message>
        <source>Drop orders here to start a new tour</source>
        <translation>Aufträge hier ablegen, um eine neue Tour zu beginnen</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::TradeOffPlot</name>
    <message>
        <source>Distance against time, for each weighting</source>
        <translation>Strecke und Zeit je Gewichtung</translation>
    </message>
    <message>
        <source>%1 km</source>
        <translation>%1 km</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 h</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::TravelPage</name>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>An estimate from latitude and longitude</source>
        <translation>Schätzung aus Breiten- und Längengrad</translation>
    </message>
    <message>
        <source>Straight lines between X and Y</source>
        <translation>Luftlinie nach X und Y</translation>
    </message>
    <message>
        <source>A table of distances and times</source>
        <translation>Tabelle mit Strecken und Zeiten</translation>
    </message>
    <message>
        <source>An OpenStreetMap extract</source>
        <translation>OpenStreetMap-Auszug</translation>
    </message>
    <message>
        <source>An OSRM server</source>
        <translation>OSRM-Server</translation>
    </message>
    <message>
        <source>A Valhalla server</source>
        <translation>Valhalla-Server</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>&amp;Neu…</translation>
    </message>
    <message>
        <source>&amp;Profile</source>
        <translation>&amp;Fahrprofil</translation>
    </message>
    <message>
        <source>A vehicle whose form names a profile travels by that one.</source>
        <translation>Ein Fahrzeug, bei dem ein Fahrprofil eingetragen ist, fährt nach diesem.</translation>
    </message>
    <message>
        <source>&amp;Source</source>
        <translation>&amp;Quelle</translation>
    </message>
    <message>
        <source>Remove a travel profile</source>
        <translation>Fahrprofil entfernen</translation>
    </message>
    <message>
        <source>Distances, from each row to each column</source>
        <translation>Strecken, von jeder Zeile zu jeder Spalte</translation>
    </message>
    <message>
        <source>Times, from each row to each column</source>
        <translation>Zeiten, von jeder Zeile zu jeder Spalte</translation>
    </message>
    <message>
        <source>Travel table</source>
        <translation>Wegetabelle</translation>
    </message>
    <message>
        <source>S&amp;how</source>
        <translation>An&amp;zeigen</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>Fill this in to switch to it.</source>
        <translation>Füllen Sie dies aus, um zu dieser Quelle zu wechseln.</translation>
    </message>
    <message>
        <source>the travel</source>
        <translation>Wege</translation>
    </message>
    <message>
        <source>Change the source of travel</source>
        <translation>Quelle der Wege ändern</translation>
    </message>
    <message>
        <source>New Travel Profile</source>
        <translation>Neues Fahrprofil</translation>
    </message>
    <message>
        <source>Name, such as “Lorry”:</source>
        <translation>Name, etwa „Lkw“:</translation>
    </message>
    <message>
        <source>Add a travel profile</source>
        <translation>Fahrprofil anlegen</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::TravelSourcePanel</name>
    <message>
        <source>The time factor allows for traffic: with 1.2, every drive takes a fifth longer.</source>
        <translation>Der Zeitfaktor berücksichtigt den Verkehr: Mit 1,2 dauert jede Fahrt ein Fünftel länger.</translation>
    </message>
    <message>
        <source>&amp;Choose the File…</source>
        <translation>&amp;Datei wählen…</translation>
    </message>
    <message>
        <source>This server &amp;may be told where the locations are</source>
        <translation>Dieser Server darf erfahren, &amp;wo die Standorte liegen</translation>
    </message>
    <message>
        <source>Ask the Server A&amp;fresh</source>
        <translation>Server &amp;neu fragen</translation>
    </message>
    <message>
        <source>The project keeps the server&apos;s answers, so that it can be planned offline.</source>
        <translation>Das Projekt behält die Antworten des Servers, damit es sich ohne Netz planen lässt.</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::ValueEdit</name>
    <message>
        <source>Choose from a list</source>
        <translation>Aus einer Liste wählen</translation>
    </message>
    <message>
        <source>Choose from a list (Alt+Down)</source>
        <translation>Aus einer Liste wählen (Alt+Herunter)</translation>
    </message>
    <message>
        <source>A time such as 8 or 8:30. Up and Down move it by a quarter of an hour.</source>
        <translation>Eine Uhrzeit wie 8 oder 8:30. Die Pfeiltasten hoch und herunter ändern sie um eine Viertelstunde.</translation>
    </message>
    <message>
        <source>Minutes, or a duration such as 1 h 30 min. Up and Down change it by five minutes.</source>
        <translation>Minuten oder eine Dauer wie 1 h 30 min. Die Pfeiltasten hoch und herunter ändern sie um fünf Minuten.</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::WeightsView</name>
    <message>
        <source>Keep as a Plan</source>
        <translation>Als Plan behalten</translation>
    </message>
    <message>
        <source>What counts when you next optimise</source>
        <translation>Was beim nächsten Optimieren zählt</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Strecke</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Vehicles</source>
        <translation>Fahrzeuge</translation>
    </message>
    <message>
        <source>Set the weight of %1 to %2</source>
        <translation>Gewicht für %1 auf %2 setzen</translation>
    </message>
    <message>
        <source>What would other weights give?</source>
        <translation>Was ergäbe eine andere Gewichtung?</translation>
    </message>
    <message>
        <source>Try Several Weightings plans the day under each, and plots distance against time.</source>
        <translation>„Gewichtungen testen“ plant den Tag mit mehreren und stellt Strecke und Zeit gegenüber.</translation>
    </message>
    <message>
        <source>Weightings</source>
        <translation>Gewichtungen</translation>
    </message>
    <message>
        <source>Weighting</source>
        <translation>Gewichtung</translation>
    </message>
    <message>
        <source>Tours</source>
        <translation>Touren</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>By the weights of the sliders, so that the costs compare</source>
        <translation>Nach der Gewichtung der Regler, damit die Kosten vergleichbar sind</translation>
    </message>
    <message>
        <source>%1 unassigned</source>
        <translation>%1 unverplant</translation>
    </message>
    <message>
        <source>%1 late</source>
        <translation>%1 zu spät</translation>
    </message>
    <message>
        <source>Stop (%1 of %2)</source>
        <translation>Anhalten (%1 von %2)</translation>
    </message>
    <message>
        <source>Try Several Weightings</source>
        <translation>Gewichtungen testen</translation>
    </message>
    <message>
        <source>Distance %1</source>
        <translation>Strecke %1</translation>
    </message>
    <message>
        <source>Time %1</source>
        <translation>Zeit %1</translation>
    </message>
    <message>
        <source>Vehicles %1</source>
        <translation>Fahrzeuge %1</translation>
    </message>
    <message>
        <source>Weights as set</source>
        <translation>Wie eingestellt</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::Workbench</name>
    <message>
        <source>Load</source>
        <translation>Ladung</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Gewichtung</translation>
    </message>
    <message>
        <source>The plan could not be changed.</source>
        <translation>Der Plan konnte nicht geändert werden.</translation>
    </message>
    <message>
        <source>Not possible: %1</source>
        <translation>Nicht möglich: %1</translation>
    </message>
    <message>
        <source>Try Several &amp;Weightings</source>
        <translation>&amp;Gewichtungen testen</translation>
    </message>
    <message>
        <source>Keep the plan %1</source>
        <translation>Plan %1 behalten</translation>
    </message>
    <message>
        <source>Nothing better was found, so the tours are as they were.</source>
        <translation>Es wurde nichts Besseres gefunden, die Touren sind unverändert.</translation>
    </message>
    <message>
        <source>The tours are as they were. Problems lists the orders that are left over.</source>
        <translation>Die Touren sind unverändert. Die übrigen Aufträge stehen unter „Probleme“.</translation>
    </message>
    <message>
        <source>Stranded goods: see Problems</source>
        <translation>Liegengebliebene Ware: siehe „Probleme“</translation>
    </message>
    <message>
        <source>Show Changes</source>
        <translation>Änderungen zeigen</translation>
    </message>
</context>
<context>
    <name>tourwright::ui::ZoomButtons</name>
    <message>
        <source>Zoom in</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Verkleinern</translation>
    </message>
</context>
</TS>
