package dev.gatebook.bootstrap.web;

import dev.gatebook.bootstrap.config.Networks;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.reactive.ServerHttpRequest;

/** Finds the address that a request really came from. */
final class ClientAddress {
    private ClientAddress() {}

    /** Walks X-Forwarded-For from its end for as long as each hop is a trusted proxy. */
    static @Nullable InetAddress of(ServerHttpRequest request, Networks trustedProxies) {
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
        return client;
    }

    /** What counts as one sender: an IPv4 address, or the /64 of an IPv6 one. Sessions are bound to this text. */
    static String networkOf(InetAddress address) {
        if (address instanceof Inet4Address) {
            return address.getHostAddress();
        }
        ByteBuffer bytes = ByteBuffer.wrap(address.getAddress());
        StringJoiner groups = new StringJoiner(":");
        while (bytes.position() < 8) {
            groups.add(Integer.toHexString(bytes.getChar()));
        }
        return groups.toString();
    }

    private static String withoutPort(String hop) {
        return hop.replaceFirst("^(\\[.*]|[0-9.]+):\\d+$", "$1");
    }
}
