package dev.gatebook.oauth.oauth.logout;

import dev.gatebook.oauth.authentication.page.PageForm;

public record SignOutPage(PageForm form, String account) {}
