@import dev.gatebook.oauth.page.NoticePage
@param NoticePage page
@template.layout(title = page.title(), brand = page.brand(), content = @`
  <p class="lead" role="status">${page.text()}</p>
`)
