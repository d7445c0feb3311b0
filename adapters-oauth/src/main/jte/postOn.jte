@import dev.gatebook.oauth.authentication.page.PageForm
@param PageForm form
!{var look = form.look();}
@template.layout(title = "One moment", look = look, content = @`
  <form method="post" action="${form.action()}">
    @template.hidden(fields = form.hidden())
    <button type="submit">${look.say("Continue")}</button>
  </form>
  <script src="/assets/submit.js"></script>
`)
