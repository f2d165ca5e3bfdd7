#include "importing/guessing/vocabulary.h"

#include <algorithm>
#include <array>
#include <map>

namespace tourwright::importing {
namespace {

using S = Sense;

// Folded, so with no accents. Compounds and plurals follow from their parts, and need no entry. The odd ones,
// such as "kunnr", are the field names of SAP.
constexpr auto wordsBySense = std::to_array<std::pair<Sense, std::string_view>>({
    {S::Filler,
     "the of for per in is has at and or de du des la le les d l a au en est et par pour sur der die das "
     "im pro je ist und fur mit am pm line zeile ligne needed required requested wanted desired "
     "planned estimated est expected approx ca geplant geplante gewunscht gewunschte wunsch soll "
     "souhaite souhaitee prevu prevue estime requis requise benotigt benotigte demandee assigned "
     "default standard main haupt full complete voll komplett decimal dezimal deg degrees grad wgs "
     "morning afternoon vormittag nachmittag matin apres midi first second hh mm ss hhmm external "
     "extern externe internal intern interne sales vk transport work arbeit travail daily tages "
     "journalier yn flag"},
    {S::Foreign,
     "phone tel telefon telephone mobile mobil handy fax mail email courriel web url contact "
     "ansprechpartner kontakt day tag jour week woche kw year jahr annee created "
     "erstellt erfasst erfassung creation modified updated changed status statut etat zone gebiet "
     "secteur sequence seq reihenfolge rang ordre pos value wert valeur betrag montant cod "
     "nachnahme vat tax ust mwst tva siret iban actual eta livre delivered geliefert hors attente "
     "wait waiting wartezeit speed geschwindigkeit vitesse colour color farbe couleur user benutzer "
     "category kategorie categorie group gruppe groupe age temperature temperatur temp empty leer "
     "tare vide fuel kraftstoff carburant birth geburt naissance expiry gultig door porte gate tor "
     "access zugang acces floor etage batch charge lot serial ean barcode stand odometer"},
    {S::Total,
     "total totals totaux totale sum summe summen gesamt gesamtsumme gesamtergebnis ergebnis insgesamt "
     "subtotal zwischensumme endsumme somme grand sous general"},
    {S::Order,
     "order ord auftrag auftr auf bestellung bestell commande cde cmd job task tache ticket booking "
     "mission beleg document doc vorgang lieferschein ls bl bon ot po so vbeln aufnr"},
    {S::Shipment, "shipment consignment sendung envoi expedition tracking waybill frachtbrief"},
    {S::Vehicle,
     "vehicle veh truck lorry van car fleet fahrzeug fzg kfz lkw wagen fuhrpark flotte vehicule camion "
     "tracteur tractor zugmaschine"},
    {S::Driver,
     "driver fahrer chauffeur conducteur livreur employee staff mitarbeiter personal pers personnel "
     "matricule"},
    {S::Trailer, "trailer anhanger auflieger remorque semi"},
    {S::Customer,
     "customer cust client account acct company business store shop kunde kund kd kdn kunnr debitor "
     "firma firmen filiale filial markt societe entreprise enseigne raison sociale tiers magasin "
     "recipient receiver consignee empfanger warenempfanger empf destinataire sender shipper consignor "
     "absender versender expediteur supplier lieferant fournisseur"},
    {S::Place,
     "location loc place site point standort ort stelle lieu emplacement destination ziel origin origine"},
    {S::Depot,
     "depot warehouse hub base home yard garage lager betriebshof niederlassung heimat entrepot agence"},
    {S::Stop, "stop stopp visit call halt besuch visite arret passage"},
    {S::Product, "product article item goods sku material commodity produkt artikel ware waren gut produit "
                 "marchandise maktx arktx"},
    {S::Billing, "invoice bill billing rechnung facture facturation"},
    {S::Number,
     "id ids uid ref reference referenz identifier identifiant kennung key schlussel code no nr num n "
     "number nummer numero lfd vbeln aufnr kunnr matricule"},
    {S::Reference, "id ids uid ref reference referenz identifier identifiant kennung"},
    {S::Plate,
     "plate registration reg licence license kennzeichen kennz amtliches amtl immatriculation immat plaque"},
    {S::Name, "name nom label title alias titel bezeichnung bez libelle intitule designation raison surname "
              "lastname nachname vorname prenom forename maktx arktx"},
    {S::GivenName, "first last given family famille"},
    {S::Notes,
     "note comment remark instruction info information memo message notiz bemerkung anmerkung hinweis "
     "kommentar anweisung text zusatz commentaire remarque observation consigne complement special"},
    {S::Description, "description desc descr beschreibung"},
    {S::Type,
     "type kind action activity operation direction typ art aktion tatigkeit richtung nature sens class "
     "klasse model modell modele"},
    {S::Pair, "pair pairing link linked paar paire"},
    {S::Priority, "priority prio prioritat priorite importance"},
    {S::Pickup, "pickup pick up pu collection collect origin source src abhol abholung abholen abholer "
                "enlevement enl collecte ramasse ramassage retrait origine sender shipper consignor absender "
                "versender expediteur"},
    {S::Delivery,
     "delivery deliveries deliver deliv del drop dropoff off destination dest dst ship shipto shipping "
     "liefer lief lieferung liefern anliefer anlieferung ausliefer auslieferung zustell zustellung "
     "ziel livraison livr liv recipient receiver consignee empfanger warenempfanger empf "
     "destinataire"},
    {S::Loading, "loading load lade belade beladung beladen chargement"},
    {S::Unloading, "unloading unload entlade entladung entladen ablade abladung dechargement"},
    {S::From,
     "from start starting begin beginning earliest early open opening after ready departure von ab beginn "
     "anfang fruhestens fruheste fruhester fruhestes fruh offnung offnet geoffnet abfahrt debut "
     "ouverture depart tot partir"},
    {S::Open, "open opening offnung offnet geoffnet ouverture"},
    {S::To,
     "to end ending finish latest late close closing until till before by due deadline return bis ende "
     "spatestens spateste spatester spatestes schluss schliesst schliessung nach ruckkehr fin fermeture "
     "retour tard limite jusqu avant arrivee max"},
    {S::Ready,
     "ready release bereit bereitstellung pret available availability avail verfugbar verfugbarkeit "
     "disponible disponibilite dispo"},
    {S::Address, "address addr adresse adress adr anschrift"},
    {S::Street, "street road strasse str stras rue voie"},
    {S::House, "house haus hnr hausnr"},
    {S::Postcode, "postcode post postal zip zipcode plz postleitzahl pstlz cp npa"},
    {S::City, "city town locality suburb ort stadt gemeinde ville commune localite"},
    {S::Region, "state county province bundesland kanton"},
    {S::Country, "country land lkz pays"},
    {S::Lat, "lat latitude breitengrad"},
    {S::Lon, "lon lng long longitude langengrad"},
    {S::Position, "coordinate coord gps geo geocode geolocation geometry geom wkt position koordinate koord "
                  "coordonnee geographische geografische geogr"},
    {S::X, "x easting"},
    {S::Y, "y northing"},
    {S::Time, "time hour hrs zeit uhrzeit uhr termin heure horaire temps date datum"},
    {S::Window,
     "window tw slot timeslot appointment fenster zf zeitraum annahme warenannahme creneau creneaux plage "
     "fenetre tranche rdv"},
    {S::Duration, "duration dur dauer duree minute minuten mins sekunden seconds"},
    {S::Service,
     "service svc dwell handling onsite standzeit aufenthalt verweil bearbeitung bedien intervention "
     "manutention"},
    {S::Setup, "setup preparation parking rust vorbereitung"},
    {S::Shift, "shift duty working operating schicht dienst einsatz arbeit travail amplitude"},
    {S::Pause, "pause break lunch rest mittag mittags repos dejeuner repas coupure"},
    {S::Driving, "driving drive lenk fahr conduite"},
    {S::Rules, "rule regulation regel regle reglementation"},
    {S::Lateness, "lateness delay verspatung retard"},
    {S::Weight,
     "weight wt wgt mass gewicht gew masse poids pds brgew btgew ntgew kg kgs kilo lb lbs tonne tons "
     "payload nutzlast zuladung utile gvw gvwr zgg ptac"},
    {S::Volume, "volume vol volum cube cubic cubage volumen m3 cbm cuft litre liter laderaum"},
    {S::Pallets, "pallet palette pal plt epal ep euro europe stellplatz stellplatze stpl platze spaces skid"},
    {S::Pieces,
     "piece pcs pc pce package pkg parcel carton ctn box boxes units items case stuck stk st colli kolli "
     "paket packstuck karton colis unites uc"},
    {S::Crates, "crate kiste kasten caisse bac"},
    {S::Cages, "cage roll rollcontainer rolli rollwagen"},
    {S::LoadingMetres, "ldm lademeter"},
    {S::Quantity,
     "quantity quantities qty amount count menge anzahl anz zahl quantite qte nb nbr nbre nombre lfimg"},
    {S::Demand, "demand load size bedarf nachfrage ladung demande charge"},
    {S::Capacity, "capacity cap payload kapazitat nutzlast zuladung laderaum capacite utile"},
    {S::Gross,
     "gross total brutto brut gesamt ges totale zul zulassiges autorise gvw gvwr zgg ptac brgew btgew"},
    {S::Unit, "unit uom einheit me unite gewei vrkme meins"},
    {S::Most, "max maximum maximal maximale maxi most longest limit hochst hochste langste meiste"},
    {S::Distance,
     "distance dist range mileage km kilometre kilometer miles strecke entfernung reichweite autonomie "
     "kilometrage"},
    {S::Height, "height hohe hauteur"},
    {S::Width, "width breite largeur"},
    {S::Length, "length lange longueur"},
    {S::Cost, "cost price rate wage kosten preis satz lohn cout prix tarif taux eur usd gbp chf"},
    {S::Fixed, "fixed fix fixe pauschale forfait"},
    {S::Tour, "tour route trip tournee"},
    {S::Hour, "hour hourly h hr stunde std heure horaire"},
    {S::Skills,
     "skill tags equipment feature requirement capability capabilities ausstattung merkmal anforderung "
     "fahigkeit competence equipement"},
    {S::Certificates, "certificate cert qualification licence license zertifikat qualifikation nachweis "
                      "fuhrerschein permis certificat habilitation"},
    {S::Hazard, "hazmat hazardous hazard dangerous dg adr gefahrgut dangereux dangereuse matiere"},
    {S::Allowed, "allowed permitted eligible erlaubt erlaubte zulassige autorise"},
    {S::OffDuty, "absent unavailable inactive abwesend inaktiv indisponible"},
    {S::Reload, "reload nachladen nachladung rechargement"},
    {S::Same, "same together gleiche selbe zusammen meme as wie que"},
    {S::Not, "not no kein keine nicht ohne sans pas"},
    {S::Second, "co beifahrer codriver equipier"},
});

const std::map<std::string_view, Senses>& lexicon() {
    static const auto entries = [] {
        std::map<std::string_view, Senses> all;
        for (auto [sense, words] : wordsBySense) {
            while (!words.empty()) {
                const std::string_view word = words.substr(0, words.find(' '));
                all[word] |= {sense};
                words.remove_prefix(std::min(words.size(), word.size() + 1));
            }
        }
        return all;
    }();
    return entries;
}

/// A letter too many or too few, or two of them swapped. Another letter too often makes another word.
bool isOneSlipFrom(std::string_view one, std::string_view other) {
    const auto same = std::ranges::mismatch(one, other).in1 - one.begin();
    one.remove_prefix(same);
    other.remove_prefix(same);
    if (one.size() == other.size()) {
        return one.size() > 1 && one[0] == other[1] && one[1] == other[0] && one.substr(2) == other.substr(2);
    }
    return same > 0 && (one.size() > other.size() ? one.substr(1) == other : other.substr(1) == one);
}

} // namespace

Senses sensesOf(std::string_view word) {
    const auto found = lexicon().find(word);
    return found == lexicon().end() ? Senses() : found->second;
}

Senses sensesOfMisspelt(std::string_view word) {
    constexpr std::size_t shortest = 6;
    for (const auto& [known, senses] : lexicon()) {
        if (std::min(known.size(), word.size()) >= shortest && isOneSlipFrom(word, known)) {
            return senses;
        }
    }
    return {};
}

} // namespace tourwright::importing
