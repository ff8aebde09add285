title: Order, version 2
type: object
required: [id, coupon]
properties:
  id:
    type: string
    pattern: '^ORD-(?:[A-Z]{2}-)?[0-9]{6,8}$'
  coupon:
    type: string
    pattern: '^([A-Z\d]{4}-)*[A-Z\d]{4}$'
