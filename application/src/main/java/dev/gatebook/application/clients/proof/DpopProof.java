package dev.gatebook.application.clients.proof;

import dev.gatebook.domain.shared.value.Secret;
import java.util.List;

/** The DPoP headers of a request, with the method and the URL that they came to. */
public record DpopProof(List<Secret> headers, String method, String url) {}
