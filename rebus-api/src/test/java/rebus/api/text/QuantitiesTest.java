package rebus.api.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class QuantitiesTest {
    @Test
    void onlyWhatShowsAsNonZeroHasASign() {
        assertThat(Quantities.fixed(-0.04, 1)).isEqualTo("0.0");
        assertThat(Quantities.fixed(-1234.56, 1)).isEqualTo("-1,234.6");
    }

    @Test
    void onlyOneIsSingular() {
        assertThat(Quantities.count(0, "trip")).isEqualTo("0 trips");
        assertThat(Quantities.count(1, "trip")).isEqualTo("1 trip");
        assertThat(Quantities.count(3000, "trip")).isEqualTo("3,000 trips");
    }
}
