package dev.gatebook.bootstrap.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.config.Networks;
import io.netty.util.NetUtil;
import java.lang.reflect.Proxy;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.reactive.ServerHttpRequest;

class ClientAddressTest {
    private static final Networks PROXIES = Networks.parse("PROXIES", "10.0.0.0/8");

    @Test
    void aPeerThatIsNoTrustedProxyCannotNameAnotherAddress() {
        assertThat(clientOf("203.0.113.9", "192.0.2.1")).isEqualTo("203.0.113.9");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        192.0.2.1                         | 192.0.2.1
        198.51.100.7, 192.0.2.1           | 192.0.2.1
        198.51.100.7, 192.0.2.1, 10.0.0.2 | 192.0.2.1
        192.0.2.1:4711                    | 192.0.2.1
        [2001:db8::1]:4711                | 2001:db8::1
        2001:DB8:0:0::1                   | 2001:db8::1
        """)
    void theClientIsTheLastHopThatIsNoTrustedProxy(String header, String client) {
        assertThat(clientOf("10.0.0.1", header)).isEqualTo(client);
    }

    @Test
    void severalHeaderLinesAreOneList() {
        assertThat(clientOf("10.0.0.1", "198.51.100.7", "192.0.2.1", "10.0.0.2"))
                .isEqualTo("192.0.2.1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"unknown", "0xa.0.0.3", "0012.0.0.3", "10.3", "167772163", "10.0.0.*", "10.0.0.0/8"})
    void nothingBeforeAnUnreadableHopIsBelieved(String hop) {
        assertThat(clientOf("10.0.0.1", "192.0.2.1, " + hop + ", 10.0.0.2")).isEqualTo("10.0.0.2");
    }

    @Test
    void aProxyThatSendsNoHeaderIsTheClient() {
        assertThat(clientOf("10.0.0.1")).isEqualTo("10.0.0.1");
    }

    @Test
    void anIpv6NetworkCountsAsOneSender() {
        assertThat(Stream.of(
                                "2001:db8::1",
                                "2001:db8:0:0:ffff::",
                                "2001:db8::1:0:0:0:1",
                                "::1",
                                "fd00:a:ffff:0b0::1",
                                "192.0.2.1",
                                "::ffff:192.0.2.1")
                        .map(ip -> ClientAddress.networkOf(Networks.literal(ip))))
                .containsExactly(
                        "2001:db8:0:0",
                        "2001:db8:0:0",
                        "2001:db8:0:1",
                        "0:0:0:0",
                        "fd00:a:ffff:b0",
                        "192.0.2.1",
                        "192.0.2.1");
    }

    private static String clientOf(String peer, String... forwardedFor) {
        HttpHeaders headers = new HttpHeaders();
        Arrays.stream(forwardedFor).forEach(line -> headers.add("X-Forwarded-For", line));
        Map<String, Object> answers =
                Map.of("getHeaders", headers, "getRemoteAddress", new InetSocketAddress(Networks.literal(peer), 4711));
        ServerHttpRequest request = (ServerHttpRequest) Proxy.newProxyInstance(
                ServerHttpRequest.class.getClassLoader(),
                new Class<?>[] {ServerHttpRequest.class},
                (proxy, method, arguments) -> answers.get(method.getName()));
        return NetUtil.toAddressString(ClientAddress.of(request, PROXIES));
    }
}
