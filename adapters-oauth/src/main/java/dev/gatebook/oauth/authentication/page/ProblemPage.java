package dev.gatebook.oauth.authentication.page;

public record ProblemPage(PageStyle look, String message, String code, String requestId) {}
