import org.jspecify.annotations.NullMarked;

/** Cost terms, and the paper's measures of a job's difficulty. */
@NullMarked
module rebus.objectives {
    requires rebus.api;
}
