package dev.gatebook.domain.shared.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RedirectUriTest {
    private record Parts(String scheme, String user, String host, String port, String rest) {
        String text() {
            return scheme + "://" + user + host + port + rest;
        }

        Parts withPort(String other) {
            return new Parts(scheme, user, host, other, rest);
        }
    }

    private final Random random = new Random(1);

    @Test
    void onlyHttpsLoopbackAndNativeSchemesCanBeRegistered() {
        for (int round = 0; round < 5000; round++) {
            Parts uri = anyUri();
            boolean nativeApp = random.nextBoolean();

            assertThat(parses(uri.text(), nativeApp))
                    .as("%s, native %s", uri.text(), nativeApp)
                    .isEqualTo(mayRegister(uri, nativeApp));
        }
    }

    @Test
    void aRequestMustMatchExactlyExceptForThePortOfALoopbackAddress() {
        List<Parts> uris = Stream.generate(this::anyUri).limit(1500).toList();
        int otherPorts = 0;
        for (Parts registered :
                uris.stream().filter(uri -> mayRegister(uri, true)).limit(100).toList()) {
            boolean anyPort = registered.scheme().equals("http")
                    && Set.of("127.0.0.1", "[::1]").contains(registered.host());
            List<Parts> admitted = uris.stream()
                    .filter(requested -> new RedirectUri(registered.text()).admits(requested.text()))
                    .toList();

            assertThat(admitted)
                    .as(registered.text())
                    .isEqualTo(uris.stream()
                            .filter(requested ->
                                    registered.equals(anyPort ? requested.withPort(registered.port()) : requested))
                            .toList());
            otherPorts += admitted.stream().allMatch(registered::equals) ? 0 : 1;
        }
        assertThat(otherPorts).isPositive();
    }

    @Test
    void whatOnlyLooksLikeALoopbackPortIsNotOne() {
        assertThat(new RedirectUri("http://127.0.0.1/cb").admits("http://127.0.0.1:80@example.com/cb"))
                .isFalse();
        assertThat(new RedirectUri("http://127.0.0.1:80/cb").admits("http://127.0.0.1:123456/cb"))
                .isFalse();
    }

    private static boolean mayRegister(Parts uri, boolean nativeApp) {
        boolean reachable = switch (uri.scheme()) {
            case "https" -> true;
            case "http" -> Set.of("127.0.0.1", "[::1]", "localhost").contains(uri.host());
            case "com.example.app" -> nativeApp;
            default -> false;
        };
        return reachable && uri.user().isEmpty() && uri.rest().chars().noneMatch(symbol -> "#*é ".indexOf(symbol) >= 0);
    }

    private static boolean parses(String text, boolean nativeApp) {
        try {
            return RedirectUri.parse("uri", text, nativeApp).value().equals(text);
        } catch (Refusal refused) {
            return false;
        }
    }

    private Parts anyUri() {
        return new Parts(
                oneOf("https", "http", "http", "com.example.app", "javascript"),
                oneOf("", "", "", "ada@"),
                oneOf("example.com", "127.0.0.1", "[::1]", "localhost", "127.0.0.1.example.com"),
                oneOf("", ":80", ":49152"),
                oneOf("", "/cb", "/cb/", "/CB", "/cb?a=1", "/cb#top", "/*", "/é", "/a b"));
    }

    private String oneOf(String... options) {
        return options[random.nextInt(options.length)];
    }
}
