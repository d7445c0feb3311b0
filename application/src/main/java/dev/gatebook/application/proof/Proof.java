package dev.gatebook.application.proof;

import dev.gatebook.domain.shared.Secret;
import java.util.List;

/** The DPoP headers of a request, with the method and the URL that they came to. */
public record Proof(List<Secret> headers, String method, String url) {}
