<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en_US">
<context>
    <name>ColumnEdits</name>
    <message numerus="yes">
        <source>%n order(s)</source>
        <translation>
            <numerusform>%n order</numerusform>
            <numerusform>%n orders</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n vehicle(s)</source>
        <translation>
            <numerusform>%n vehicle</numerusform>
            <numerusform>%n vehicles</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n driver(s)</source>
        <translation>
            <numerusform>%n driver</numerusform>
            <numerusform>%n drivers</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n trailer(s)</source>
        <translation>
            <numerusform>%n trailer</numerusform>
            <numerusform>%n trailers</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n location(s)</source>
        <translation>
            <numerusform>%n location</numerusform>
            <numerusform>%n locations</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Describe</name>
    <message numerus="yes">
        <source>%n tour(s) start here</source>
        <translation>
            <numerusform>%n tour starts here</numerusform>
            <numerusform>%n tours start here</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Press Optimise to plan %n order(s).</source>
        <translation>
            <numerusform>Press Optimise to plan %n order.</numerusform>
            <numerusform>Press Optimise to plan %n orders.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>LoadingList</name>
    <message numerus="yes">
        <source>%n order(s) in all</source>
        <translation>
            <numerusform>%n order in all</numerusform>
            <numerusform>%n orders in all</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Overview</name>
    <message numerus="yes">
        <source>%n rule(s) broken. The tour sheets say which.</source>
        <translation>
            <numerusform>%n rule broken. The tour sheets say which.</numerusform>
            <numerusform>%n rules broken. The tour sheets say which.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n order(s) unassigned</source>
        <translation>
            <numerusform>%n order unassigned</numerusform>
            <numerusform>%n orders unassigned</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>RecordEdits</name>
    <message numerus="yes">
        <source>%n other(s)</source>
        <translation>
            <numerusform>%n other</numerusform>
            <numerusform>%n others</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>TourSheet</name>
    <message numerus="yes">
        <source>%n trip(s)</source>
        <translation>
            <numerusform>%n trip</numerusform>
            <numerusform>%n trips</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Unload %n order(s)</source>
        <translation>
            <numerusform>Unload %n order</numerusform>
            <numerusform>Unload %n orders</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Load %n order(s)</source>
        <translation>
            <numerusform>Load %n order</numerusform>
            <numerusform>Load %n orders</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tourwright::ui::AddressBanner</name>
    <message numerus="yes">
        <source>%n location(s) have an address, but no place on the map yet.</source>
        <translation>
            <numerusform>%n location has an address, but no place on the map yet.</numerusform>
            <numerusform>%n locations have an address, but no place on the map yet.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n location(s) placed.</source>
        <translation>
            <numerusform>%n location placed.</numerusform>
            <numerusform>%n locations placed.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n address(es) are doubtful or unknown, and wait for your choice.</source>
        <translation>
            <numerusform>%n address is doubtful or unknown, and waits for your choice.</numerusform>
            <numerusform>%n addresses are doubtful or unknown, and wait for your choice.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tourwright::ui::AddressLookup</name>
    <message numerus="yes">
        <source>Place %n location(s)</source>
        <translation>
            <numerusform>Place %n location</numerusform>
            <numerusform>Place %n locations</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tourwright::ui::ImportDialog</name>
    <message numerus="yes">
        <source>%n order(s)</source>
        <translation>
            <numerusform>%n order</numerusform>
            <numerusform>%n orders</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n vehicle(s)</source>
        <translation>
            <numerusform>%n vehicle</numerusform>
            <numerusform>%n vehicles</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n driver(s)</source>
        <translation>
            <numerusform>%n driver</numerusform>
            <numerusform>%n drivers</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n trailer(s)</source>
        <translation>
            <numerusform>%n trailer</numerusform>
            <numerusform>%n trailers</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n location(s)</source>
        <translation>
            <numerusform>%n location</numerusform>
            <numerusform>%n locations</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n update(s) by ID</source>
        <translation>
            <numerusform>%n update by ID</numerusform>
            <numerusform>%n updates by ID</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n bad row(s) left out</source>
        <translation>
            <numerusform>%n bad row left out</numerusform>
            <numerusform>%n bad rows left out</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tourwright::ui::RecordModel</name>
    <message numerus="yes">
        <source>%n stop(s)</source>
        <translation>
            <numerusform>%n stop</numerusform>
            <numerusform>%n stops</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tourwright::ui::SummaryBar</name>
    <message numerus="yes">
        <source>%n rule(s) broken</source>
        <translation>
            <numerusform>%n rule broken</numerusform>
            <numerusform>%n rules broken</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n tour(s)</source>
        <translation>
            <numerusform>%n tour</numerusform>
            <numerusform>%n tours</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n vehicle(s) in all</source>
        <translation>
            <numerusform>%n vehicle in all</numerusform>
            <numerusform>%n vehicles in all</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tourwright::ui::TourDelegate</name>
    <message numerus="yes">
        <source>%n stop(s)</source>
        <translation>
            <numerusform>%n stop</numerusform>
            <numerusform>%n stops</numerusform>
        </translation>
    </message>
</context>
</TS>
