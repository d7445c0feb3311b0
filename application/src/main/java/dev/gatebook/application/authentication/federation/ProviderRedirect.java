package dev.gatebook.application.authentication.federation;

import java.util.Map;

/** Where the browser goes to sign in. With fields, it posts them there. */
public record ProviderRedirect(String url, Map<String, String> fields) {}
