package dev.gatebook.oauth.page;

public record SignOutPage(PageForm form, String account) {}
