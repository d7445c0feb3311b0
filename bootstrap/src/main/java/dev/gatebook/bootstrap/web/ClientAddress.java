package dev.gatebook.bootstrap.web;

import dev.gatebook.bootstrap.config.Networks;
import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.reactive.ServerHttpRequest;

/** Finds the address that a request really came from. */
final class ClientAddress {
    private ClientAddress() {}

    /** Walks X-Forwarded-For from its end for as long as each hop is a trusted proxy. */
    static @Nullable String of(ServerHttpRequest request, Networks trustedProxies) {
        InetSocketAddress peer = request.getRemoteAddress();
        if (peer == null) {
            return null;
        }
        InetAddress client = peer.getAddress();
        if (trustedProxies.contains(client)) {
            List<String> hops = request.getHeaders().getOrEmpty("X-Forwarded-For").stream()
                    .flatMap(line -> Arrays.stream(line.split(",")))
                    .toList();
            for (int index = hops.size() - 1; index >= 0 && trustedProxies.contains(client); index--) {
                InetAddress hop = Networks.literal(withoutPort(hops.get(index).strip()));
                if (hop == null) {
                    break;
                }
                client = hop;
            }
        }
        return NetUtil.toAddressString(client);
    }

    private static String withoutPort(String hop) {
        return hop.replaceFirst("^(\\[.*]|[0-9.]+):\\d+$", "$1");
    }
}
