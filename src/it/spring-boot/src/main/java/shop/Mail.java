package shop;

import org.springframework.boot.context.properties.ConfigurationProperties;

/** A bean with setters, which Spring binds another way than a record. */
@ConfigurationProperties("mail")
public class Mail {
  private String sender = "nobody";

  public String getSender() {
    return sender;
  }

  public void setSender(String sender) {
    this.sender = sender;
  }
}
