import org.jspecify.annotations.NullMarked;

/** The supply of taxis and their fare. */
@NullMarked
module rebus.taxi {
    requires rebus.api;
}
