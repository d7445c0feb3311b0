package dev.gatebook.bootstrap.web;

import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.ledger.Request;
import dev.gatebook.bootstrap.config.ServerConfig;
import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.stereotype.Component;

/** Describes a request from the network: its id, its sender, and what its headers name. */
@Component
class RequestReader {
    static final String ID_HEADER = "X-Request-ID";
    private static final Pattern REQUEST_ID = Pattern.compile("[A-Za-z0-9._:=+/-]{1,128}");
    private static final int MAX_USER_AGENT = 512;

    private final ServerConfig config;
    private final IdGenerator ids;

    RequestReader(ServerConfig config, IdGenerator ids) {
        this.config = config;
        this.ids = ids;
    }

    Request describe(ServerHttpRequest http) {
        String id = http.getHeaders().getFirst(ID_HEADER);
        String agent = http.getHeaders().getFirst(HttpHeaders.USER_AGENT);
        InetAddress address = ClientAddress.of(http, config.trustedProxies());
        return new Request(
                id != null && REQUEST_ID.matcher(id).matches() ? id : ids.next("req_"),
                new Request.Sender(
                        address == null ? null : NetUtil.toAddressString(address),
                        agent == null ? null : agent.substring(0, Math.min(agent.length(), MAX_USER_AGENT)),
                        null),
                address == null ? null : ClientAddress.networkOf(address),
                new Request.Named(
                        http.getHeaders().getFirst("X-Session-Id"),
                        http.getHeaders().getFirst("X-Device-Id")),
                http.getHeaders().getFirst(HttpHeaders.ACCEPT_LANGUAGE));
    }
}
