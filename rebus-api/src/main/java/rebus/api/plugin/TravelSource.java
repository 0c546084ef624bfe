package rebus.api.plugin;

import java.io.IOException;
import java.util.Optional;
import rebus.api.BadInputException;

/**
 * Where travel times come from when a day has no matrix of its own. It is off until the setting {@code travel.source}
 * names it, and its settings are under {@code travel.<name>}.
 *
 * <p>These may name files and hosts, so only the operator gives them: no day, plan or call can, and no plan records them.
 */
public interface TravelSource extends Plugin {
    /**
     * Loads a map, or prepares to call a server. This may be slow: it is done when first needed, and serves many days.
     *
     * @throws BadInputException if a parameter is of no use, such as the name of a file that is not there
     * @throws IOException if the source fails; the message is shown to the user
     */
    RoadNetwork open(ParameterValues parameters) throws IOException;

    /**
     * Loads the addresses and streets of the area, if it knows them. This is done when first needed, and fails as {@link
     * #open} does.
     */
    default Optional<StreetMap> openStreets(ParameterValues parameters) throws IOException {
        return Optional.empty();
    }
}
