package rebus.studies.design;

import rebus.studies.generator.DayGenerator;

/** One of the days of a study. It is made or read anew for each run, so that a long study holds none. */
public sealed interface StudyDay {
    /** Its name in tables. */
    String name();

    /**
     * A day in a file.
     *
     * @param name the file, as the study names it
     */
    record FromFile(String name) implements StudyDay {}

    /**
     * An invented day.
     *
     * @param generator what makes it
     * @param recipe the generator's settings, in words
     * @param seed its seed
     */
    record Generated(DayGenerator generator, String recipe, long seed) implements StudyDay {
        @Override
        public String name() {
            return "generated-" + seed;
        }
    }
}
