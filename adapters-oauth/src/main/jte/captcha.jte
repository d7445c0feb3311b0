@import dev.gatebook.oauth.authentication.page.CaptchaWidget
@import dev.gatebook.oauth.authentication.page.PageStyle
@param PageStyle look
@param CaptchaWidget widget
@if(widget != null)
  <div class="captcha ${widget.cssClass()}" data-sitekey="${widget.siteKey()}"></div>
  <noscript><p class="hint">${look.say("The captcha needs JavaScript.")}</p></noscript>
  <script src="${widget.script()}" async defer></script>
@endif
