import dev.gatebook.oauth.directory.hashing.Argon2;
import java.util.Locale;
import java.util.stream.IntStream;

/** Takes a number of seconds, and prints how many passwords all cores hash in one. */
final class BareHashing {
    private BareHashing() {}

    public static void main(String[] arguments) {
        // Loads the library.
        Argon2.hash(new byte[32]);
        long seconds = Long.parseLong(arguments[0]);
        long end = System.nanoTime() + seconds * 1_000_000_000L;
        long hashes = IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .parallel()
                .mapToLong(core -> {
                    long count = 0;
                    for (; System.nanoTime() - end < 0; count++) {
                        Argon2.hash(new byte[32]);
                    }
                    return count;
                })
                .sum();
        System.out.printf(Locale.ROOT, "%.1f%n", (double) hashes / seconds);
    }
}
