package dev.gatebook.oauth.protocol;

import dev.gatebook.application.proof.Proof;
import dev.gatebook.application.tenant.Addresses;
import dev.gatebook.domain.shared.Secret;
import java.util.List;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.stereotype.Component;

/** Finds a request's DPoP headers, and the public URL that they must name. */
@Component
public class ProofReader {
    private final Addresses addresses;

    ProofReader(Addresses addresses) {
        this.addresses = addresses;
    }

    public Proof read(ServerHttpRequest request) {
        List<String> headers = request.getHeaders().getOrEmpty("DPoP");
        String url = headers.isEmpty()
                ? ""
                : addresses.urlOf(request.getURI().getHost(), request.getPath().value());
        return new Proof(
                headers.stream().map(Secret::new).toList(), request.getMethod().name(), url);
    }
}
