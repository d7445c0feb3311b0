package dev.gatebook.oauth.authentication.page;

public record ProblemPage(PageStyle style, String message, String code, String requestId) {}
