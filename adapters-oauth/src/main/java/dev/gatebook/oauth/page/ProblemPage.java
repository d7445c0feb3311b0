package dev.gatebook.oauth.page;

public record ProblemPage(String message, String code, String requestId) {}
