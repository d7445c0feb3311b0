package dev.gatebook.oauth.authentication.page;

import dev.gatebook.domain.shared.value.Text;

public record ProblemPage(PageStyle style, Text message, String code, String requestId) {}
