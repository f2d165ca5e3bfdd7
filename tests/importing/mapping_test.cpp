#include "importing/imported.h"

namespace tourwright::importing {
namespace {

TEST(Mapping, KnowsThreeLanguagesInAnyCase) {
    const std::string shouted = "AUFTRAGS-NR;EMPFAENGER;STRASSE;POSTLEITZAHL;STADT;ANLIEFERUNG_AB;"
                                "ANLIEFERUNG_BIS;ENTLADEZEIT;BRUTTOGEWICHT;HINWEIS";
    for (const std::string header :
         {"Order No;Customer;Street;ZIP;City;Earliest;Latest;Service time;Weight;Remarks",
          "orderId;customerName;street;postalCode;town;twStart;twEnd;serviceDuration;weightKg;comment",
          "Auftragsnr.;Kunde;Straße;PLZ;Ort;Zeitfenster von;Zeitfenster bis;Standzeit;Gewicht;Bemerkung",
          shouted.c_str(),
          "N° commande;Client;Rue;Code postal;Ville;Début créneau;Fin créneau;Durée;Poids;Commentaire"}) {
        EXPECT_EQ(Imported(header + "\nA1;Bakery;Mill Lane 1;70173;Stuttgart;8:00;12:00;10;120;Ring twice\n")
                      .mapping(),
                  "id name street postcode city opens closes service load.weight_kg notes")
            << header;
    }
}

TEST(Mapping, OfVehicles) {
    const Imported read("Kennzeichen;Nutzlast (t);Stellplätze;Höhe (m);Schichtbeginn;Schichtende;Pause\nS-XY "
                        "1;3,5;12;3,4;6:00;15:30;12:00-12:30\n",
                        RecordKind::Vehicle);
    const Vehicle& lorry = read.problem.vehicles.at(0);
    EXPECT_EQ(lorry.id, VehicleId("S-XY 1"));
    EXPECT_EQ(lorry.capacity, (Load{{"weight_kg", Quantity(3'500'000)}, {"pallets", Quantity(12'000)}}));
    EXPECT_EQ(lorry.size.heightCm, Quantity(340'000));
    EXPECT_EQ(lorry.startWindow.open, hours(6));
    EXPECT_EQ(lorry.latestEnd, minutes(930));
    EXPECT_EQ(lorry.pauses, (std::vector<PauseRule>{{{hours(12), hours(12)}, minutes(30)}}));
}

TEST(Mapping, OfOtherProgramsWords) {
    EXPECT_EQ(Imported("id,XCOORD,YCOORD,tags\nA,350,410,summer\n").mapping(), "id x y none");
    EXPECT_EQ(
        Imported("id,tw_start,tw_end,number-of-vehicles,profile\nV,8:00,17:00,3,car\n", RecordKind::Vehicle)
            .mapping(),
        "id earliest_start latest_end count none");
}

TEST(Mapping, FindsTheTableBetweenTitlesAndTotals) {
    const Imported read("Deliveries for Tuesday;;\nPrinted by the office;;\n;;\nOrder;Address;Weight "
                        "(kg)\nA;Mill Lane 1;10\n;;\nB;Mill Lane 2;20\nTotal;;30\n");
    EXPECT_EQ(read.report.headerRow, 4);
    EXPECT_EQ(read.report.ids, (std::vector<std::string>{"A", "B"}));
    EXPECT_THAT(read.remarks, mentions({"totals", "8"}));
}

TEST(Mapping, UnusedColumnsAreNamedAndCanBecomeNotes) {
    const char* file = "Order,Address,Phone\nA,Mill Lane 1,0711 000\n";
    EXPECT_THAT(Imported(file).remarks, mentions({"not used", "Phone"}));
    EXPECT_EQ(Imported(file, RecordKind::Order, {.keepsUnusedAsNotes = true}).order().notes,
              "Phone: 0711 000");
}

TEST(Mapping, ACorrectionComesBeforeTheGuess) {
    const Imported read("Order,Address,Weight,Blob\nA,Mill Lane 1,5,2\n", RecordKind::Order,
                        {.columns = {{3, parseColumnUse("load.weight_kg:t", RecordKind::Order)}}});
    EXPECT_EQ(read.mapping(), "id address none load.weight_kg");
    EXPECT_EQ(read.kilograms(), 2000);
    EXPECT_THAT(refusalOf([] { parseColumnUse("servise", RecordKind::Order); }),
                mentions({"servise", "\"service\""}));
    EXPECT_THAT(refusalOf([] { parseColumnUse("service:kg", RecordKind::Order); }), mentions({"kg", "min"}));
}

} // namespace
} // namespace tourwright::importing
