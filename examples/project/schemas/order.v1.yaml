title: Order, version 1
type: object
required: [id, coupon]
properties:
  id:
    type: string
    pattern: '^ORD-[0-9]{6}$'
  coupon:
    type: string
    pattern: '^[A-Z0-9]{4}(-[A-Z0-9]{4})*$'
