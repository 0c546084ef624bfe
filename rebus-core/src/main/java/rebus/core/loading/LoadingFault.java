package rebus.core.loading;

/** Why a jar cannot be used, in words that follow its name. */
final class LoadingFault extends RuntimeException {
    private static final long serialVersionUID = 1;

    LoadingFault(String message) {
        super(message);
    }
}
