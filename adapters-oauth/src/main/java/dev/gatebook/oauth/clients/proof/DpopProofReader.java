package dev.gatebook.oauth.clients.proof;

import dev.gatebook.application.clients.proof.DpopProof;
import dev.gatebook.application.tenancy.tenant.PublicUrls;
import dev.gatebook.domain.shared.value.Secret;
import java.util.List;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.stereotype.Component;

/** Finds a request's DPoP headers, and the public URL that they must name. */
@Component
public class DpopProofReader {
    private final PublicUrls urls;

    DpopProofReader(PublicUrls urls) {
        this.urls = urls;
    }

    public DpopProof read(ServerHttpRequest request) {
        List<String> headers = request.getHeaders().getOrEmpty("DPoP");
        String url = headers.isEmpty()
                ? ""
                : urls.urlOf(request.getURI().getHost(), request.getPath().value());
        return new DpopProof(
                headers.stream().map(Secret::new).toList(), request.getMethod().name(), url);
    }
}
