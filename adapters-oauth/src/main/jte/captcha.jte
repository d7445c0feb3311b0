@import dev.gatebook.oauth.authentication.page.CaptchaWidget
@import dev.gatebook.oauth.authentication.page.PageStyle
@param PageStyle style
@param CaptchaWidget widget
@if(widget != null)
  <div class="captcha ${widget.cssClass()}" data-sitekey="${widget.siteKey()}"></div>
  <noscript><p class="hint">${style.say("captcha.needs_script")}</p></noscript>
  <script src="${widget.script()}" async defer></script>
@endif
