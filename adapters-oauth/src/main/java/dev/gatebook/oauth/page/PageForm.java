package dev.gatebook.oauth.page;

import java.util.Map;

/** What every hosted form has: the tenant's name, where it posts, and its hidden fields. */
public record PageForm(String brand, String action, Map<String, String> hidden) {}
