package dev.gatebook.oauth.authentication.page;

import java.util.Map;

/** What every hosted form has: its look, where it posts, and its hidden fields. */
public record PageForm(PageStyle style, String action, Map<String, String> hidden) {}
