package rebus.io.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static rebus.io.sheets.Sheets.faults;
import static rebus.io.sheets.Sheets.questions;
import static rebus.io.sheets.Sheets.upload;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rebus.api.day.Attributes;
import rebus.api.day.Coordinates;
import rebus.api.day.Place;
import rebus.api.plugin.StreetMap;
import rebus.api.plugin.StreetMap.Address.Kind;
import rebus.io.search.AddressMatch;

class AddressSearchTest {
    private static final List<Place> SAVED = List.of(Place.builder("p7")
            .coordinates(new Coordinates(35.09, -85.2))
            .attributes(Attributes.of(Map.of("name", "Library", "address", "4 Quarry Lane, Ashby")))
            .build());

    private static final StreetMap MAP = new StreetMap() {
        @Override
        public List<Address> find(String text, int most) {
            return List.of(
                    entry(Kind.DOOR, "", "12 Mill Road", "12", "Ashby", 35.01),
                    entry(Kind.DOOR, "Corner Shop", "12 Mill Road", "12", "Ashby", 35.0101),
                    entry(Kind.DOOR, "", "12 Mill Road", "12", "Berwick", 35.02),
                    entry(Kind.DOOR, "", "9 Église Avenue", "9", "Ashby", 35.03),
                    entry(Kind.DOOR, "", "2 Mill Road", "2", "Ashby", 35.08),
                    entry(Kind.STREET, "", "Église Avenue", "", "Ashby", 35.04),
                    entry(Kind.DOOR, "Fairview Dialysis", "", "", "Ashby", 35.05),
                    entry(Kind.DOOR, "Home", "Église Avenue", "", "Ashby", 35.06),
                    entry(Kind.TOWN, "Berwick", "", "", "", 35.07));
        }

        @Override
        public String credit() {
            return "Made up";
        }
    };

    private static StreetMap.Address entry(
            Kind kind, String name, String line, String number, String town, double lat) {
        return new StreetMap.Address(kind, name, line, number, town, "", List.of(), new Coordinates(lat, -85.2));
    }

    private static SheetImport from(String address) {
        return Sheets.sheets("Pickup Time,Pickup Address,Dropoff Lat,Dropoff Lon\n8:00,\"" + address + "\",35.1,-85.3")
                .addressSearch(text -> AddressMatch.best(text, SAVED, Optional.of(MAP)));
    }

    private static double lat(SheetImport sheets) {
        return sheets.run()
                .day()
                .requests()
                .get(0)
                .from()
                .coordinates()
                .orElseThrow()
                .lat();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            12 MILL RD, Ashby              | 35.01
            Mill Road 12, Berwick          | 35.02
            9 Eglise Ave Apt 2, Ashby, MA  | 35.03
            9 Eglise Av.                   | 35.03
            fairview dialysis              | 35.05
            Fairview Dialysis, Ashby       | 35.05
            library                        | 35.09
            p7                             | 35.09
            4 Quarry Ln, Ashby             | 35.09
            """)
    void anExactDoorIsTaken(String address, double lat) {
        assertThat(lat(from(address))).isEqualTo(lat);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            12 Mill Road             | 12 Mill Road, Ashby                     | false
            9 Eglsie Avenue          | 9 Église Avenue, Ashby                  | true
            9 Eglise Avenue, Berwick | 9 Église Avenue, Ashby                  | false
            11 Eglise Avenue         | near the middle of Église Avenue, Ashby | false
            Eglise Avenue            | near the middle of Église Avenue, Ashby | false
            Fairview                 | Fairview Dialysis, Ashby                | false
            Home                     | Home, Église Avenue, Ashby              | false
            Berwick                  | in the middle of Berwick                | false
            """)
    void anyOtherMatchIsAskedAbout(String address, String first, boolean hasGuess) {
        Question question = questions(from(address)).get(0);

        assertThat(question.answers().get(0).label()).isEqualTo("it is " + first);
        assertThat(question.hasGuess()).isEqualTo(hasGuess);
        assertThat(faults(from(address)).get(0)).contains(address, "[places]", first);
        assertThat(from(address).skipBadRows(true).run().day().requests()).isEmpty();
    }

    @Test
    void anAnswerOrAnAcceptedGuessSettlesIt() {
        String line = questions(from("12 Mill Road")).get(0).answers().get(1).line();

        assertThat(lat(from("12 mill rd").answers(upload("answers", "[places]\n" + line))))
                .isEqualTo(35.02);
        assertThat(lat(from("9 Eglsie Avenue").acceptGuesses(true))).isEqualTo(35.03);
        assertThat(from("9 Eglsie Avenue").acceptGuesses(true).run().warnings())
                .anyMatch(warning -> warning.contains("9 Eglsie Avenue") && warning.contains("Guessed"));
        assertThat(faults(from("Home").mapping(upload("m", "[places]\nHome = north"))))
                .singleElement()
                .asString()
                .contains("line 2", "latitude and a longitude");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"12 Mill Rd Apt 2, Ashby", "Flat 2, 12 Mill Road", "12 Mill Road #2", "Mill Road 12, 2. tv"})
    void aFlatsNumberIsNotThatOfTheHouse(String typed) {
        assertThat(AddressMatch.best(typed, List.of(), Optional.of(MAP)).get(0).label())
                .isEqualTo("12 Mill Road, Ashby");
    }

    @Test
    void theAddressSheetComesFirst() {
        assertThat(lat(from("9 Eglise Ave").addresses(upload("a.csv", "Address,Lat,Lon\n9 Eglise Ave,35.08,-85.2"))))
                .isEqualTo(35.08);
    }
}
