spring.main: { banner-mode: "off", log-startup-info: false }

greeting: Welcome to ${shop.name}!
mail.sender: orders@shop.example

shop:
  name: Corner Shop
  release: "1.10"
  port: 8080
  timeout: 30s
  max_upload: 10MB
  hosts: [a.example, b.example]
  routes:
    "[/api/v1.0]": { target: backend, methods: [GET, PUT] }
    home: { target: static, methods: [] }
  extra: { workers: 4, cached: true, note: null, 404: missing.html }
