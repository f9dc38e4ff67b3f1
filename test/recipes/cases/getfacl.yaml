Show a file's access control list: {out: user::rw-}
