Show which folder I am in: {out: ^/.*case-}
