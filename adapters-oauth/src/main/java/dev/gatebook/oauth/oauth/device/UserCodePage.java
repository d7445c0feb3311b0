package dev.gatebook.oauth.oauth.device;

import dev.gatebook.domain.shared.value.Text;
import dev.gatebook.oauth.authentication.page.PageForm;
import org.jspecify.annotations.Nullable;

public record UserCodePage(
        PageForm form, String userCode, @Nullable Text problem) {}
